/** Splits text into sentences, and counts it. Mirrors Sentences.php. */
import {
	CJK,
	LINE_BREAK,
	MASK,
	SPACE,
	before,
	isListed,
	visible,
} from './words';

const CLOSERS = `["'”’)\\]»」』）${ MASK }]*`;
const END = new RegExp(
	`(?<![.!?…؟۔।])([.!?…؟۔।]+)${ CLOSERS }(?=[${ SPACE }]+(\\p{Ll}+(?!\\p{L})|\\d)?|$)|[。！？]+${ CLOSERS }|(\\v)`,
	'gu'
);
const WORD = new RegExp(
	`[${ CJK }]|[\\p{L}\\p{N}][^${ SPACE }${ CJK }—–${ MASK }]*`,
	'gu'
);
const LAST_WORD = /(?<=(?<![\p{L}\p{M}\p{N}'’.])((?:\p{L}\p{M}*\.?){1,8}))/uy;
const INNER = new RegExp( `[^${ SPACE }](?:.*[^${ SPACE }])?`, 'su' );

/** Whether the full stop at an offset belongs to an abbreviation or an initial. */
export function abbreviates(
	text: string,
	offset: number,
	beforeNumber = false
): boolean {
	// Read backwards from the end, which spares trying every place before it.
	const lead = before( text, offset, 32 );
	LAST_WORD.lastIndex = lead.length;
	const word = LAST_WORD.exec( lead )?.[ 1 ];
	return (
		!! word &&
		( isListed( 'abbreviations', word.toLowerCase() ) ||
			( beforeNumber &&
				isListed( 'beforeNumbers', word.toLowerCase() ) ) ||
			/^(?:(?!I$)\p{Lu}\p{M}*|(?:\p{L}\.)+\p{L})$/u.test( word ) )
	);
}

type Span = [ number, number ];

// Two checks often ask about the same text in turn.
let last: [ string, boolean, Span[] ] | undefined;

/** Where each sentence starts and ends. With `byLine` a line break ends one too, as in an address or a verse. */
export function splitSentences( text: string, byLine = false ): Span[] {
	byLine &&= text.includes( LINE_BREAK );
	if ( last?.[ 0 ] !== text || last[ 1 ] !== byLine ) {
		last = [ text, byLine, split( text, byLine ) ];
	}
	return last[ 2 ];
}

function split( text: string, byLine: boolean ): Span[] {
	const sentences: Span[] = [];
	let start = 0;
	const close = ( end: number ): void => {
		const inner = INNER.exec( text.slice( start, end ) );
		if ( inner && /[\p{L}\p{N}]/u.test( inner[ 0 ] ) ) {
			sentences.push( [
				start + inner.index,
				start + inner.index + inner[ 0 ].length,
			] );
		}
		start = end;
	};
	for ( const found of text.matchAll( END ) ) {
		const [ whole, marks, next, lineBreak ] = found;
		// The number of an item in a list that was typed by hand.
		if ( ! lineBreak && found.index < 3 && /^\d{1,2}\./.test( text ) ) {
			continue;
		}
		const isNumber = /\d/.test( next ?? '' );
		if (
			lineBreak
				? byLine
				: ( ! next || isNumber ) &&
				  ( marks !== '.' ||
						! abbreviates( text, found.index, isNumber ) )
		) {
			close( found.index + whole.length );
		}
	}
	close( text.length );
	return sentences;
}

export const countWords = ( text: string ): number =>
	text.match( WORD )?.length ?? 0;

/** An accent or a joined emoji adds nothing. */
export const countVisibleCharacters = ( text: string ): number =>
	[
		...visible( text ).replace(
			/\u200D.?|\p{M}|\xAD|[\u{1F3FB}-\u{1F3FF}]/gu,
			''
		),
	].length;
