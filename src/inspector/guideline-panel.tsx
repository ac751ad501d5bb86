import { PanelBody } from '@wordpress/components';
import { useRegistry, useSelect } from '@wordpress/data';
import { memo } from '@wordpress/element';
import { __, _n, sprintf } from '@wordpress/i18n';
import { Boundary } from '../components/boundary';
import { showFailure } from '../components/failure';
import { PreviewNotice } from '../components/preview-notice';
import { FOCUS_HOME, review } from '../review/load';
import { store } from '../store';
import { PREFERENCES, isPreferred } from '../store/preferences';
import { AppliedGuidelines } from './applied-guidelines';
import { InspectorPlace } from './inspector-place';
import { useBlockGuidelines } from './use-block-guidelines';
import './inspector.scss';

function summarize( findings: number, more: number, tips: number ): string {
	return [
		findings &&
			sprintf(
				/* translators: %d: A number. */
				_n(
					'%d finding',
					'%d findings',
					findings,
					'editor-guidelines'
				),
				findings
			),
		more &&
			sprintf(
				/* translators: %d: A number. */
				_n(
					'%d more guideline',
					'%d more guidelines',
					more,
					'editor-guidelines'
				),
				more
			),
		tips &&
			sprintf(
				/* translators: %d: A number. */
				_n( '%d tip', '%d tips', tips, 'editor-guidelines' ),
				tips
			),
	]
		.filter( Boolean )
		.join( ' · ' );
}

export const GuidelinePanel = memo( function ( {
	clientId,
}: {
	clientId: string;
} ) {
	const guidelines = useBlockGuidelines( clientId );
	const { findings, isWanted, isOpen } = useSelect(
		( select ) => ( {
			findings: select( store ).getOpenFindings( clientId ),
			isWanted: isPreferred( select, 'inspectorPanel' ),
			isOpen: isPreferred( select, 'inspectorDetails' ),
		} ),
		[ clientId ]
	);
	const registry = useRegistry();
	const { applied, tips, name, canAdd } = guidelines;
	// A block with no rule of its own, such as a list's item, shows the nearest.
	const rules = applied.filter( ( { id }, index ) => ! index || id === name );
	const more = applied.slice( rules.length );
	const summary = summarize( findings.length, more.length, tips.length );

	if ( ! isWanted || ! ( rules.length || summary || canAdd ) ) {
		return null;
	}
	return (
		<InspectorPlace clientId={ clientId }>
			<section
				className="editor-guidelines-inspector"
				{ ...FOCUS_HOME }
				aria-label={ __(
					'Guidelines for this block',
					'editor-guidelines'
				) }
			>
				{ /* A slot may render this in its own tree, beyond the reach of the outer boundary. */ }
				<Boundary fallback={ showFailure }>
					<div className="editor-guidelines-section has-divider">
						<PreviewNotice />
						<AppliedGuidelines
							{ ...guidelines }
							applied={ rules }
							tips={ [] }
						/>
					</div>
					{ summary && (
						<PanelBody
							title={ summary }
							opened={ isOpen }
							scrollAfterOpen={ false }
							onToggle={ ( next ) =>
								registry
									.dispatch( 'core/preferences' )
									.set(
										PREFERENCES,
										'inspectorDetails',
										next
									)
							}
						>
							<div className="editor-guidelines-stack">
								{ review && (
									<review.FindingList findings={ findings } />
								) }
								<AppliedGuidelines
									{ ...guidelines }
									applied={ more }
									canAdd={ false }
								/>
							</div>
						</PanelBody>
					) }
				</Boundary>
			</section>
		</InspectorPlace>
	);
} );
