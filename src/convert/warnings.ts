import { __, _n, sprintf } from '@wordpress/i18n';
import { kindByName } from './kinds';
import type { Job } from './types';

function some( names: Iterable< string > ): string {
	const all = [ ...names ];
	return all.slice( 0, 6 ).join( ', ' ) + ( all.length > 6 ? ', …' : '' );
}

/** One line for each kind of thing that was left out or guessed, however large the guide. */
export function warningsOf( { notes, pictures }: Job ): string[] {
	const { guessed, unreadable, passed, chrome } = notes;
	// Those that could have been pages are the ones that an admin might miss.
	const rank = ( path: string ) =>
		Number( ! kindByName( path ) ) * 100 + path.split( '/' ).length;
	return [
		unreadable.size > 0 &&
			sprintf(
				/* translators: 1: A number of files. 2: Their names. */
				_n(
					'%1$d file is of a kind that cannot be read as a page, and was left out: %2$s',
					'%1$d files are of kinds that cannot be read as pages, and were left out: %2$s',
					unreadable.size,
					'editor-guidelines'
				),
				unreadable.size,
				some( unreadable )
			),
		guessed.size > 0 &&
			sprintf(
				/* translators: %s: The names of files. */
				__(
					'Not in UTF-8, and read as Windows-1252: %s. Check the accented letters, and name the encoding if they are wrong.',
					'editor-guidelines'
				),
				some( guessed )
			),
		pictures.length > 0 &&
			sprintf(
				/* translators: %d: A number of pictures. */
				_n(
					'%d picture was left out.',
					'%d pictures were left out.',
					pictures.length,
					'editor-guidelines'
				),
				pictures.length
			) +
				( pictures.some( Boolean )
					? ` (${ some(
							pictures
								.filter( Boolean )
								.map( ( alt ) =>
									alt.replace( /^(.{50}).+/su, '$1…' )
								)
					  ) })`
					: '' ),
		chrome.size > 0 &&
			sprintf(
				/* translators: %s: The names of files. */
				__(
					'The menus, header and footer around the text were left out of: %s',
					'editor-guidelines'
				),
				some( chrome )
			),
		passed.size > 0 &&
			sprintf(
				/* translators: 1: A number of files. 2: Their names. */
				_n(
					'%1$d file is not a page of the guide, and was passed over: %2$s',
					'%1$d files are not pages of the guide, and were passed over: %2$s',
					passed.size,
					'editor-guidelines'
				),
				passed.size,
				some( [ ...passed ].sort( ( a, b ) => rank( a ) - rank( b ) ) )
			),
	].filter( ( warning ) => warning !== false );
}
