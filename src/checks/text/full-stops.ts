/** Tells the full stop of an abbreviation or an ordinal from that of a sentence. Mirrors FullStops.php. */
import { isListed } from './listed';
import { SPACE, before } from './words';

/** With the letter before it, if the two are spaced as in "z. B.". */
const LAST_WORD =
	/(?<=(?<![\p{L}\p{M}\p{N}'’.])(\p{Ll}\.\p{Zs}\p{L}))|(?<=(?<![\p{L}\p{M}\p{N}'’.])((?:\p{L}\p{M}*\.?){1,8}))/uy;
const NEXT_WORD = new RegExp( `[${ SPACE }]+(\\d|\\p{L}*)([.-]?)`, 'uy' );
const ORDINAL =
	/(?:(?<!\p{L})(\p{L}{1,8})\p{Zs})?(?<![\p{L}\p{N},:])(?:\d{1,3}|[IVX]{2,5})$/u;
const ENGLISH =
	/(?<![^ ])(?:I|[Ww]e|[Hh]e|[Ss]he|[Tt]hey|It|the|and|of|is|were|with|that|this|had)(?= [a-z\d])/;

function wordBefore( text: string, offset: number ): string {
	// Read backwards from the end, which spares trying every place before it.
	const lead = before( text, offset, 32 );
	LAST_WORD.lastIndex = lead.length;
	const [ , spaced, word = '' ] = LAST_WORD.exec( lead ) ?? [];
	return spaced?.replace( /\p{Zs}/u, '' ) ?? word;
}

/** Something always follows these. A title counts only with its capital: "sen" and "hon" are words elsewhere. */
const leads = ( word: string ): boolean =>
	isListed( 'leadingAbbreviations', word.toLowerCase() ) ||
	( /^[A-Z]/.test( word ) && isListed( 'titles', word.toLowerCase() ) );

const isShort = ( word: string ): boolean =>
	isListed( 'abbreviations', word.toLowerCase() ) ||
	/^(?:(?!I$)\p{Lu}\p{M}*|(?:\p{L}\.)+\p{L})$/u.test( word );

/** Whether the full stop at an offset belongs to an abbreviation or an initial. */
export function abbreviates( text: string, offset: number ): boolean {
	const word = wordBefore( text, offset );
	return leads( word ) || isShort( word );
}

/** Whether a sentence goes on after the full stop at an offset, whose closing marks reach to `end`. */
export function continuesIn(
	text: string
): ( offset: number, end: number ) => boolean {
	let isEnglish: boolean | undefined;
	return ( offset, end ) => {
		NEXT_WORD.lastIndex = end;
		const [ , next = '', joiner ] = NEXT_WORD.exec( text ) ?? [];
		const word = wordBefore( text, offset );
		if ( leads( word ) ) {
			return true;
		}
		const lower = next.toLowerCase();
		if (
			! joiner &&
			/^\p{Lu}\p{Ll}*$/u.test( next ) &&
			( isListed( 'openers', lower ) ||
				isListed( 'foreignOpeners', lower ) )
		) {
			return false;
		}
		const isNumber = /\d/.test( next );
		if (
			isShort( word ) ||
			( isNumber && isListed( 'beforeNumbers', word.toLowerCase() ) ) ||
			// The first half of "z. B." or "n. Chr.".
			( joiner === '.' && /^\p{Ll}$/u.test( word ) && isShort( next ) )
		) {
			return true;
		}
		const ordinal =
			end === offset + 1 && ORDINAL.exec( before( text, offset, 16 ) );
		if ( ! ordinal ) {
			return false;
		}
		// English has no such ordinals, but it has "am" and "April": there it takes both signs.
		const signs =
			+isListed( 'beforeOrdinals', ordinal[ 1 ]?.toLowerCase() ?? '' ) +
			+( isNumber || isListed( 'afterOrdinals', lower ) );
		return (
			signs > 1 ||
			( signs > 0 && ! ( isEnglish ??= ENGLISH.test( text ) ) )
		);
	};
}
