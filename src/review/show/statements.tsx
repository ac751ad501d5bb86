import { CheckboxControl } from '@wordpress/components';
import { useDispatch, useSelect } from '@wordpress/data';
import { dateI18n, getSettings } from '@wordpress/date';
import { __, sprintf } from '@wordpress/i18n';
import { LevelLabel } from '../../components/level';
import { store } from '../../store';
import type { Select } from '../../store/block-types';
import { CONFIRMED, ticksOf } from '../run/facts';
import type { Tick } from '../run/facts';
import { IgnoreButton } from './finding-buttons';
import { actInList } from './leave';
import { checkNow } from '../run/live-check';

const NONE: Tick[] = [];

function whoAndWhen( { user_name: name, date_gmt: date }: Tick ): string {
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

/** The statements of `confirm` checks, ticked or not. They are in the guidelines' order, so none moves when it is ticked. */
export function Statements() {
	const { entries, findings, ticks, saved } = useSelect(
		( select ) => ( {
			entries: select( store ).getEntriesForPost(),
			findings: select( store ).getOpenFindings(),
			ticks: ticksOf( select as Select ) ?? NONE,
			saved: ( ( select as Select )(
				'core/editor'
			).getCurrentPostAttribute( CONFIRMED ) ?? NONE ) as Tick[],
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
			tick: ticks.find( ( tick ) => tick.statement === statement ),
			item: open.find( ( { finding } ) => finding.message === statement ),
		} ) )
		.filter( ( { tick, item } ) => tick || item );

	function set( statement: string, isTicked: boolean ): void {
		const others = ticks.filter( ( tick ) => tick.statement !== statement );
		// One that was saved as ticked keeps its record, as it will on the server.
		const tick = saved.find(
			( other ) => other.statement === statement
		) ?? { statement };
		editPost( { [ CONFIRMED ]: isTicked ? [ ...others, tick ] : others } );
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
				{ rows.map( ( { statement, tick, item } ) => (
					<li key={ statement } className="editor-guidelines-finding">
						{ item && ! tick && (
							<span className="editor-guidelines-finding__place">
								<LevelLabel level={ item.finding.level } />
								{ __( 'To confirm', 'editor-guidelines' ) }
							</span>
						) }
						<CheckboxControl
							data-statement={ statement }
							label={ statement }
							help={ tick && whoAndWhen( tick ) }
							checked={ !! tick }
							onChange={ ( isTicked ) =>
								set( statement, isTicked )
							}
						/>
						{ item && (
							<div className="editor-guidelines-actions">
								<IgnoreButton
									item={ item }
									act={ actInList }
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
