import { CheckboxControl } from '@wordpress/components';
import { useDispatch, useSelect } from '@wordpress/data';
import { dateI18n, getSettings } from '@wordpress/date';
import { __, sprintf } from '@wordpress/i18n';
import { LevelLabel } from '../../components/level';
import { store } from '../../store';
import type { Select } from '../../store/block-types';
import { CONFIRMED, confirmationsOf } from '../run/facts';
import type { Confirmation } from '../run/facts';
import { IgnoreButton } from './finding-buttons';
import { leave } from './leave';
import { checkNow } from '../run/live-check';

const NONE: Confirmation[] = [];

function whoAndWhen( {
	user_name: name,
	date_gmt: date,
}: Confirmation ): string {
	if ( ! date ) {
		return __(
			'Your name is recorded when you save.',
			'editor-guidelines'
		);
	}
	return sprintf(
		/* translators: 1: A person's name. 2: A date and time. */
		__( 'Confirmed by %1$s, %2$s', 'editor-guidelines' ),
		name || __( 'a former user', 'editor-guidelines' ),
		dateI18n( getSettings().formats.datetimeAbbreviated, `${ date }Z` )
	);
}

/** The statements of `confirm` checks, confirmed or not. They are in the guidelines' order, so none moves when it is confirmed. */
export function Statements() {
	const { entries, findings, confirmations, saved } = useSelect(
		( select ) => ( {
			entries: select( store ).getEntriesForPost(),
			findings: select( store ).getOpenFindings(),
			confirmations: confirmationsOf( select as Select ) ?? NONE,
			saved: ( ( select as Select )(
				'core/editor'
			).getCurrentPostAttribute( CONFIRMED ) ?? NONE ) as Confirmation[],
		} ),
		[]
	);
	const { editPost } = useDispatch( 'core/editor' );
	const open = findings.filter(
		( { finding } ) => finding.check === 'confirm'
	);
	const asked = [ ...entries.values() ]
		.flatMap( ( { checks = [] } ) => checks )
		.flatMap( ( { type, message = '', off } ) =>
			type === 'confirm' && ! off ? message.trim() : []
		);
	const rows = [ ...new Set( asked ) ]
		.map( ( statement ) => ( {
			statement,
			confirmation: confirmations.find(
				( confirmation ) => confirmation.statement === statement
			),
			item: open.find( ( { finding } ) => finding.message === statement ),
		} ) )
		.filter( ( { confirmation, item } ) => confirmation || item );

	function set( statement: string, isConfirmed: boolean ): void {
		const others = confirmations.filter(
			( confirmation ) => confirmation.statement !== statement
		);
		// One that was saved as confirmed keeps its record, as it will on the server.
		const confirmation = saved.find(
			( other ) => other.statement === statement
		) ?? { statement };
		editPost( {
			[ CONFIRMED ]: isConfirmed ? [ ...others, confirmation ] : others,
		} );
		checkNow();
	}

	return (
		rows.length > 0 && (
			<ul
				className="editor-guidelines-findings"
				aria-label={ __(
					'Statements to confirm',
					'editor-guidelines'
				) }
			>
				{ rows.map( ( { statement, confirmation, item } ) => (
					<li key={ statement } className="editor-guidelines-finding">
						{ item && ! confirmation && (
							<span className="editor-guidelines-finding__place">
								<LevelLabel level={ item.finding.level } />
								{ __( 'To confirm', 'editor-guidelines' ) }
							</span>
						) }
						<CheckboxControl
							data-statement={ statement }
							label={ statement }
							help={ confirmation && whoAndWhen( confirmation ) }
							checked={ !! confirmation }
							onChange={ ( isConfirmed ) =>
								set( statement, isConfirmed )
							}
						/>
						{ item && (
							<div className="editor-guidelines-actions">
								<IgnoreButton
									item={ item }
									act={ leave }
									where="post"
									isOnly
								/>
							</div>
						) }
					</li>
				) ) }
			</ul>
		)
	);
}
