import { dateI18n, getSettings } from '@wordpress/date';

/** A time that the server gave in GMT, in the site's zone and format. */
export const formatTime = ( gmt: string ): string =>
	dateI18n( getSettings().formats.datetimeAbbreviated, `${ gmt }Z` );
