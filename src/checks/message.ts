/** Fills in a check's own message. Mirrors Message.php. */
import { __ } from '@wordpress/i18n';
import type { Hit } from './rule';

export function fillIn( message: string, hit: Hit ): string {
	if ( ! message.includes( '{' ) ) {
		return message;
	}
	const offered = [ hit.replacement ?? [], hit.alternatives ?? [] ].flat();
	const values: Record< string, string[] > = {
		found: [ hit.text ?? '' ],
		use: offered,
		...hit.values,
	};
	// Each of several gets the quotation marks that are around the placeholder.
	return message.replace(
		/(['"“‘]?)\{(found|use|count)\}(['"”’]?)/g,
		( _, opens, name, closes ) =>
			opens +
			( values[ name ]?.length ? values[ name ] : [ '…' ] ).join(
				/* translators: Between two choices. */
				`${ closes } ${ __( 'or', 'editor-guidelines' ) } ${ opens }`
			) +
			closes
	);
}
