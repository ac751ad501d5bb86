import { useDispatch } from '@wordpress/data';
import { __, sprintf } from '@wordpress/i18n';
import { adminStore } from '../../store/admin';
import { useEditedEntries, useEdits } from '../../store/admin/hooks';
import { ContradictionsNotice } from '../checks/contradictions-notice';
import { TryChecks } from '../checks/try-checks';
import { Screen } from '../controls/screen';
import { EntryActions } from '../entry/entry-actions';
import { findFault } from '../entry/find-fault';
import { useTitles } from '../use-titles';
import { RuleSwitch } from './rule-switch';
import { TYPE, changedEntries, checksOf, houseRules } from './rules';
import type { Changes } from './rules';

/** Every rule of house style as a plain choice. A new one becomes a check of the category `id`. */
export function HouseStyleScreen( { id = '' }: { id?: string } ) {
	const entries = useEditedEntries();
	const edits = useEdits();
	const { editEntry } = useDispatch( adminStore );
	const title = useTitles()( id, entries.get( id ) );
	const change = ( changes: Changes ) =>
		changes.forEach( ( checks, other ) => editEntry( other, { checks } ) );

	const changed = changedEntries( edits );
	const fault = [ ...entries ]
		.filter( ( [ other ] ) => other === id || changed.includes( other ) )
		.map( ( [ , entry ] ) => findFault( entry, false ) )
		.find( Boolean );
	const tried = [
		...new Set( [
			...( entries.get( id )?.checks ?? [] ),
			...houseRules().flatMap( ( { rule } ) =>
				checksOf( entries, id, rule )
			),
		] ),
	];

	return (
		<Screen title={ __( 'House style', 'editor-guidelines' ) }>
			<div className="editor-guidelines-section">
				<p className="editor-guidelines-hint">
					{ sprintf(
						/* translators: %s: The name of a category of guidelines. */
						__(
							'Each rule that you turn on becomes a check under “%s”, where you can set its level, sections and exceptions.',
							'editor-guidelines'
						),
						title
					) }
				</p>
				<ContradictionsNotice type={ TYPE } />
				{ houseRules().map( ( rule ) => (
					<RuleSwitch
						key={ rule.rule }
						{ ...rule }
						entries={ entries }
						home={ id }
						onChange={ change }
					/>
				) ) }
				{ tried.length > 0 && <TryChecks id={ id } checks={ tried } /> }
			</div>
			<EntryActions
				id={ id }
				others={ changed }
				title={ title }
				fault={ fault }
				isRemovable={ false }
			/>
		</Screen>
	);
}
