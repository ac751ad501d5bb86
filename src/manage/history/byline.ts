import { dateI18n, getSettings } from '@wordpress/date';
import { __, sprintf } from '@wordpress/i18n';

export function byline( {
	author_name: name,
	date_gmt: date,
}: {
	author_name: string;
	date_gmt: string;
} ): string {
	return sprintf(
		/* translators: 1: A person's name. 2: A date and time. */
		__( '%1$s, %2$s', 'editor-guidelines' ),
		name || __( 'Unknown', 'editor-guidelines' ),
		dateI18n( getSettings().formats.datetimeAbbreviated, `${ date }Z` )
	);
}
