/** Tells a word that is part of a name by the capitals around it. Mirrors Names.php. */
import { endsSentence, lineOf } from './language';
import { isListed } from './listed';
import { before } from './words';

const NAME = "\\p{Lu}[\\p{L}\\p{M}]{0,24}\\p{Ll}\\p{M}?(?:['’]s)?";
const LINK = '(?: (?:of|for|&)(?: the)?)?[ \\xA0\\n]';
const BEFORE = new RegExp(
	`(?<![\\p{L}\\p{N}])(${ NAME })(${ LINK }|-)$`,
	'u'
);
const AFTER = new RegExp(
	`^(?:['’]s)?(${ LINK })${ NAME }(?![\\p{L}\\p{N}])`,
	'u'
);
const CAPITALIZED = /^\p{Lu}\p{M}*\p{Ll}/u;

/** `isHeading` is for a text that may be in Title Case however short it is. */
export function isName(
	prose: string,
	start: number,
	end: number,
	isHeading: boolean
): boolean {
	const words: string[] =
		prose.slice( start, end ).match( /[\p{L}\p{M}\p{N}]+/gu ) ?? [];
	const [ opens, closes ] = [ words[ 0 ], words.at( -1 ) ].map( ( word ) =>
		CAPITALIZED.test( word ?? '' )
	);
	if ( ! opens && ! closes ) {
		return false;
	}
	const line = lineOf( prose );
	if (
		line.isTitleCase &&
		( isHeading || line.words > 3 || line.words === words.length )
	) {
		return false;
	}
	const lead = before( prose, start, 200 );
	const isFirst = endsSentence( lead );
	const earlier = opens && ! isFirst ? BEFORE.exec( lead ) : null;
	const later = closes ? AFTER.exec( prose.slice( end, end + 200 ) ) : null;
	// The first word of a sentence has a capital anyway: "The Harbor", "Most of Harbor", "Color of Money".
	const isOpener =
		earlier &&
		endsSentence( lead.slice( 0, earlier.index ) ) &&
		( earlier[ 2 ].length > 1 ||
			isListed( 'openers', earlier[ 1 ].toLowerCase() ) );
	return (
		( !! earlier && ! isOpener ) ||
		( !! later && ( later[ 1 ].length === 1 || ! isFirst ) ) ||
		( opens &&
			closes &&
			words.length > 1 &&
			! isFirst &&
			! line.isTitleCase &&
			/ /.test( prose.slice( start, end ) ) )
	);
}
