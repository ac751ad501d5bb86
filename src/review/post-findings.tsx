import { Button } from '@wordpress/components';
import { useSelect } from '@wordpress/data';
import { __, sprintf } from '@wordpress/i18n';
import { store } from '../store';
import { FindingList, leave } from './finding-list';
import { ignoredKeys, setIgnored } from './ignore';
import { FOCUS_HOME } from './load';
import { Statements } from './statements';
import type { Select } from '../store/block-types';

/** All that is open in the post. */
export function PostFindings() {
	const { findings, ignored, reason } = useSelect(
		( select ) => ( {
			findings: select( store ).getOpenFindings(),
			ignored: ignoredKeys( select )?.length ?? 0,
			reason: ( select as Select )( 'core/editor' )
				.getCurrentPostAttribute( 'editor_guidelines_overrides' )
				?.at( -1 )?.reason,
		} ),
		[]
	);
	return (
		<section
			className="editor-guidelines-stack"
			aria-label={ __( 'Findings in this post', 'editor-guidelines' ) }
			{ ...FOCUS_HOME }
		>
			{ ! findings.length && (
				<p className="editor-guidelines-hint">
					{ __( 'The checks found nothing.', 'editor-guidelines' ) }
				</p>
			) }
			<Statements />
			<FindingList
				findings={ findings.filter(
					( { finding } ) => finding.check !== 'confirm'
				) }
			/>
			{ ignored > 0 && (
				<Button
					variant="link"
					onClick={ ( {
						currentTarget,
					}: {
						currentTarget: Element;
					} ) => {
						leave( currentTarget );
						setIgnored( [] );
					} }
				>
					{ sprintf(
						/* translators: %d: A number. */
						__( 'Stop ignoring (%d)', 'editor-guidelines' ),
						ignored
					) }
				</Button>
			) }
			{ reason && (
				<p className="editor-guidelines-hint">
					{ sprintf(
						/* translators: %s: An administrator's reason. */
						__( 'Published anyway: %s', 'editor-guidelines' ),
						reason
					) }
				</p>
			) }
		</section>
	);
}
