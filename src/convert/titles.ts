import type { Page, SourcePage } from './types';

const SITE_NAME = /\s[-–—|·•]\s(?!.*\s[-–—|·•]\s).+$/;

/** What most titles end in, as in "Commas | Acme style guide". */
function siteName( titles: string[] ): string | undefined {
	const counts = new Map< string | undefined, number >();
	for ( const title of titles ) {
		const ending = SITE_NAME.exec( title )?.[ 0 ];
		counts.set( ending, ( counts.get( ending ) ?? 0 ) + 1 );
	}
	return [ ...counts ].find(
		( [ , count ] ) => count > 1 && count > titles.length / 2
	)?.[ 0 ];
}

/** Settles each page's title, and takes out an opening heading that only repeats it. */
export function withTitles( pages: SourcePage[] ): Page[] {
	const ending = siteName(
		pages.flatMap( ( { title, label } ) => title ?? label ?? [] )
	);
	return pages.map( ( { path, markdown, label, title } ) => {
		const heading = /^# (.+)\n*/.exec( markdown );
		// A page's own heading names it better than a menu does, and the server reads that.
		if ( ! title && pages.length > 1 && ! heading ) {
			title = label;
		}
		if ( ! title ) {
			return { path, markdown };
		}
		if ( ending && title.endsWith( ending ) ) {
			title = title.slice( 0, -ending.length );
		}
		if ( heading?.[ 1 ] === title && heading[ 0 ] !== markdown ) {
			markdown = markdown.slice( heading[ 0 ].length );
		}
		return { path, title, markdown };
	} );
}
