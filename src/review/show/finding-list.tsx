import { Button } from '@wordpress/components';
import { useRegistry } from '@wordpress/data';
import { useMemo, useRef, useState } from '@wordpress/element';
import { __, sprintf } from '@wordpress/i18n';
import { onDemand } from '../../components/on-demand';
import type { OpenFinding } from '../../store/types';
import { fix } from '../run/fix';
import { useLive } from '../run/live';
import { FindingGroup } from './finding-group';
import { groupsOf } from './groups';
import type { Group } from './groups';
import { leave } from './leave';
import { usePage } from './use-page';

const FixAllDialog = onDemand(
	() => import( /* webpackChunkName: "card" */ './fix-all-dialog' )
);

function FixAll( { findings }: { findings: OpenFinding[] } ) {
	const registry = useRegistry();
	const [ isOpen, setOpen ] = useState( false );
	const ref = useRef< HTMLButtonElement >( null );
	return (
		<>
			<Button
				ref={ ref }
				size="compact"
				variant="secondary"
				className="editor-guidelines-link"
				aria-haspopup="dialog"
				onClick={ () => setOpen( true ) }
			>
				{ sprintf(
					/* translators: %d: A number. */
					__( 'Fix all (%d)', 'editor-guidelines' ),
					findings.length
				) }
			</Button>
			{ isOpen && (
				<FixAllDialog
					findings={ findings }
					onFix={ ( chosen ) =>
						ref.current &&
						leave( ref.current, () => fix( registry, chosen ) )
					}
					onClose={ () => setOpen( false ) }
				/>
			) }
		</>
	);
}

export function FindingList( { findings }: { findings: OpenFinding[] } ) {
	const current = useLive( ( { card, atCaret } ) => card?.id ?? atCaret );
	const groups = useMemo( () => groupsOf( findings ), [ findings ] );
	const hasCurrent = ( { items }: Group ): boolean =>
		!! current && items.some( ( { id } ) => id === current );
	const [ shown, more ] = usePage( groups, undefined, hasCurrent );
	const fixable = findings.filter(
		( { canFix, finding } ) => canFix && ! finding.quoted
	);
	return (
		findings.length > 0 && (
			<>
				{ fixable.length > 1 && <FixAll findings={ fixable } /> }
				<ul
					className="editor-guidelines-findings"
					aria-label={ __( 'Findings', 'editor-guidelines' ) }
				>
					{ shown.map( ( group ) => (
						<FindingGroup
							key={ group.key }
							items={ group.items }
							current={
								hasCurrent( group ) ? current : undefined
							}
						/>
					) ) }
				</ul>
				{ more }
			</>
		)
	);
}
