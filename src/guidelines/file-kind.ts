/** Tells the files that the server reads as they are from those that are converted first. */

/** Enough to judge a file by. */
export const OPENING = 8192;

const isWide = ( [ first, second ]: Uint8Array ): boolean =>
	first + second === 0xff + 0xfe;

function looksLikeRow( line: string ): boolean {
	const [ first, ...cells ] = line.split( /[\t,;]/ );
	return (
		! /^\s*(?:[-*+>•]|\d+[.)])\s/.test( first ) &&
		first.length <= 60 &&
		first.trim().split( /\s+/ ).length <= 5 &&
		! /[。！？]/.test( first ) &&
		( cells.length > 0 || ! /[.:!?]\s*$/.test( first ) )
	);
}

/** Whether a file is an export or a term list. Where its name does not say, its opening does. */
export function isData( name: string, opening: Uint8Array ): boolean {
	if ( /\.(?:json|csv|tsv|tab)$/i.test( name ) ) {
		return true;
	}
	if ( ! /\.txt$|^[^.]*$/i.test( name ) ) {
		return false;
	}
	const wide = opening[ 0 ] === 0xff ? 'utf-16le' : 'utf-16be';
	const text = new TextDecoder( isWide( opening ) ? wide : 'utf-8' ).decode(
		opening
	);
	if ( /^\s*\{\s*"/.test( text ) ) {
		return true;
	}
	const lines = text.split( /[\r\n]+/ ).filter( ( line ) => line.trim() );
	return (
		! /^PK\x03|^\s*<|^#{1,6} |^(?:={3,}|-{3,})\s*$/m.test( text ) &&
		lines.filter( looksLikeRow ).length >= lines.length * 0.8
	);
}

/** Whether a file may be, or hold, text whose encoding it does not state. */
export const mayNeedEncoding = ( name: string ): boolean =>
	/\.(?:json|csv|tsv|tab|txt|md|mdx|markdown|x?html?|zip)$|^[^.]*$/i.test(
		name
	);

/** The hidden folders in which projects keep their Vale styles. */
export const STYLE_HOME =
	/^\.(github|gitlab|config|ci|styles|[\w-]*vale[\w-]*)$/;
