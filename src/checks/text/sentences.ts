/** Splits text into sentences, and counts it. Mirrors Sentences.php. */
import { continuesIn } from './full-stops';
import { forLastText } from './ranges';
import { CJK, LINE_BREAK, MASK, SPACE, visible } from './words';

const MARKS = '.!?…؟۔\\u037E';
const GREEK = '[\\u0386-\\u03CE\\u1F00-\\u1FFC]';
const FOOTNOTE = `${ MASK }+(?!${ MASK })|[*†‡¹²³⁰⁴-⁹]|\\[[^[\\]]{1,20}\\]`;

/** What opens a quotation in one language closes it in another. French puts a space before it. */
const CLOSERS = `(?:["'\\p{Pi}\\p{Pf}\\p{Pe}]|${ FOOTNOTE }|\\p{Zs}[»›](?![\\p{L}\\p{N}])){0,12}`;

/** Keyboards give a semicolon for the Greek question mark, and a colon for the Armenian full stop. */
const LOOKALIKES = `(?<=${ GREEK }{2}[»”)]?);|;(?= [\\u0386-\\u03AB]${ GREEK })|(?<=[\\u0561-\\u0587][»”)]?):`;

/** These need no space after them. */
const TIGHT = '(?:[。！？।॥։።፧]|፡፡|(?<=[\\u1200-\\u135A])::){1,12}';

// Georgian has only lower case, so there it says nothing.
const END = new RegExp(
	`((?<![${ MARKS }])[${ MARKS }]+|${ LOOKALIKES })${ CLOSERS }(?=[${ SPACE }]+((?![\\u10D0-\\u10FF])\\p{Ll}+(?!\\p{L}))?|$)` +
		`|${ TIGHT }(?:["'\\p{Pf}\\p{Pe}]|${ FOOTNOTE }){0,12}|(\\v)`,
	'gu'
);
const WORD = new RegExp(
	`[${ CJK }]|[\\p{L}\\p{N}][^${ SPACE }${ CJK }—–${ MASK }।॥։።፧፡]*`,
	'gu'
);
const INNER = new RegExp( `[^${ SPACE }](?:.*[^${ SPACE }])?`, 'su' );

type Span = [ number, number ];

// Two checks often ask about the same text in turn.
const splitWhole = forLastText( ( text ) => split( text, false ) );

/** Where each sentence starts and ends. With `byLine` a line break ends one too, as in an address or a verse. */
export const splitSentences = ( text: string, byLine = false ): Span[] =>
	byLine && text.includes( LINE_BREAK )
		? split( text, true )
		: splitWhole( text );

function split( text: string, byLine: boolean ): Span[] {
	const sentences: Span[] = [];
	const continues = continuesIn( text );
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
		if (
			lineBreak
				? byLine
				: ! next &&
				  ( marks !== '.' ||
						! continues( found.index, found.index + whole.length ) )
		) {
			close( found.index + whole.length );
		}
	}
	close( text.length );
	return sentences;
}

export const countWords = ( text: string ): number =>
	text.match( WORD )?.length ?? 0;

/**
 * Above zero for a text with too much Thai, Lao, Tibetan, Burmese or Khmer, whose words only a
 * dictionary can count. The figures of several texts can be added up.
 */
export const uncountability = ( text: string, words: number ): number =>
	2 * ( text.match( /[\u0E00-\u109F\u1780-\u17FF]/g )?.length ?? 0 ) -
	3 * words;

/** An accent or a joined emoji adds nothing. */
export const countVisibleCharacters = ( text: string ): number =>
	[
		...visible( text ).replace(
			/\u200D.?|\p{M}|\xAD|[\u{1F3FB}-\u{1F3FF}]/gu,
			''
		),
	].length;
