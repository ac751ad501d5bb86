import { __ } from '@wordpress/i18n';
import { isBlockId } from '../../guidelines/entries';
import type { Entries } from '../../guidelines/types';
import { ScreenButton } from '../controls/screen-button';
import { hasRule, houseRules } from './rules';

/** Which rules of house style are on, and the way to their screen. */
export function HouseStyleSummary( { entries }: { entries: Entries } ) {
	// A site can unregister the usual category.
	const home = entries.has( 'copy' )
		? 'copy'
		: [ ...entries.keys() ].find( ( id ) => ! isBlockId( id ) );
	const checks = [ ...entries.values() ].flatMap(
		( entry ) => entry.checks ?? []
	);
	const chosen = houseRules().filter( ( { rule } ) =>
		hasRule( checks, rule )
	);

	return (
		!! home && (
			<div className="editor-guidelines-section has-divider">
				<h2 className="editor-guidelines-heading">
					{ __( 'House style', 'editor-guidelines' ) }
				</h2>
				<p className="editor-guidelines-hint">
					{ chosen.map( ( { label } ) => label ).join( ' · ' ) ||
						__(
							'How commas, dates, numbers and dashes are written.',
							'editor-guidelines'
						) }
				</p>
				<div className="editor-guidelines-actions">
					<ScreenButton screen="style" entry={ home }>
						{ __( 'Choose house style', 'editor-guidelines' ) }
					</ScreenButton>
				</div>
			</div>
		)
	);
}
