import { ToggleControl } from '@wordpress/components';
import { useDispatch, useSelect } from '@wordpress/data';
import { __, sprintf } from '@wordpress/i18n';
import type { Check } from '../../guidelines/types';
import { adminStore } from '../../store/admin';
import { TryOne } from '../checks/trial/try-one';
import { TryChecks } from '../checks/try-checks';
import { Fields } from '../checks/type-fields';
import { Screen } from '../controls/screen';
import { EntryActions } from '../entry/entry-actions';
import { findFault } from '../entry/find-fault';
import { useTitles } from '../use-titles';
import {
	checkOf,
	hasRule,
	houseRules,
	optionFields,
	switchRule,
} from './rules';

/** Every rule of house style as a plain choice. They are kept as checks of one category. */
export function HouseStyleScreen( { id = '' }: { id?: string } ) {
	const { entry, drafted } = useSelect(
		( select ) => ( {
			entry: select( adminStore ).getEditedEntry( id ),
			drafted: select( adminStore ).getLoaded().drafted,
		} ),
		[ id ]
	);
	const { editEntry } = useDispatch( adminStore );
	const titleOf = useTitles();
	const { checks = [] } = entry;
	const change = ( changed: Check[] ) => editEntry( id, { checks: changed } );

	const replace = ( old: Check, changed: Check ) =>
		change(
			checks.map( ( check ) => ( check === old ? changed : check ) )
		);

	function elsewhere( rule: string ): string {
		const titles = [ ...drafted ]
			.filter(
				( [ other, { checks: its } ] ) =>
					other !== id && hasRule( its, rule )
			)
			.map( ( other ) => titleOf( ...other ) );
		return titles.length
			? sprintf(
					/* translators: %s: The names of categories or blocks. */
					__(
						'There is a check for this under: %s.',
						'editor-guidelines'
					),
					titles.join( ', ' )
			  )
			: '';
	}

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
						titleOf( id, entry )
					) }
				</p>
				{ houseRules().map( ( { rule, label, example, isEnglish } ) => {
					const current = checkOf( checks, rule );
					const isOn = !! current && ! current.off;
					return (
						<div
							key={ rule }
							role="group"
							aria-label={ label }
							className="editor-guidelines-stack editor-guidelines-house-rule"
						>
							<ToggleControl
								label={ label }
								help={ [
									example,
									isEnglish &&
										__(
											'English only.',
											'editor-guidelines'
										),
									elsewhere( rule ),
								]
									.filter( Boolean )
									.join( ' ' ) }
								checked={ isOn }
								onChange={ () =>
									change( switchRule( checks, rule, ! isOn ) )
								}
							/>
							{ isOn && (
								<>
									<Fields
										id={ id }
										fields={ optionFields(
											'except' in current
										) }
										values={ current }
										set={ ( fields ) =>
											replace( current, {
												...current,
												...fields,
											} )
										}
									/>
									<TryOne
										id={ id }
										check={ current }
										onChange={ ( changed ) =>
											replace( current, changed )
										}
									/>
								</>
							) }
						</div>
					);
				} ) }
				{ checks.length > 0 && (
					<TryChecks id={ id } checks={ checks } />
				) }
			</div>
			<EntryActions
				id={ id }
				title={ titleOf( id, entry ) }
				fault={ findFault( entry, false ) }
				isRemovable={ false }
			/>
		</Screen>
	);
}
