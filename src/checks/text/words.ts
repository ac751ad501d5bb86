/** What a word is, and when two are the same. Mirrors Words.php. */

/** Stands in for each unit of text that does not count, such as code. */
export const MASK = '\x01';

/** Stands for a line break that a reader sees. */
export const LINE_BREAK = '\v';

/** The insides of character classes. */
export const SPACE = '\\t-\\r\\p{Z}\\u200B';
export const CJK =
	'\\u3005-\\u3007\\u3041-\\u3096\\u30A1-\\u30FA\\u30FC\\u3400-\\u9FFF\\uF900-\\uFAFF\\uFF66-\\uFF9F\\u{20000}-\\u{3FFFF}';

/** Also Thai, Lao, Tibetan, Burmese and Khmer. */
const UNSPACED = `${ CJK }\\u0E00-\\u109F\\u1780-\\u17FF`;

/** A word, a character of a script without spaces, or a sign. */
export const TOKEN = new RegExp(
	`(?:(?![${ UNSPACED }])[\\p{L}\\p{N}\\p{M}_\\xAD\\u200C\\u2060\\uFEFF])+|[^${ SPACE }]\\p{M}*`,
	'gu'
);
const SPACES = new RegExp( `[${ SPACE }]+`, 'gu' );
const NOT_BLANK = new RegExp( `[^${ SPACE }${ MASK }]`, 'u' );

/** As `key`, for text that has no spaces. */
export function fold( text: string, keepCase = false ): string {
	if ( ! /[^ -~]/.test( text ) ) {
		return keepCase ? text : text.toLowerCase();
	}
	const plain = text
		.replace( /[’‘ʼ]/g, "'" )
		.replace( /[“”]/g, '"' )
		.replace( /[\u2010\u2011]/g, '-' )
		.replace( /\xAD|\u200C|\u2060|\uFE0F|\uFEFF/g, '' )
		.normalize( 'NFD' )
		.replace( /\p{M}{2,}/gu, ( marks ) => [ ...marks ].sort().join( '' ) );
	return keepCase
		? plain
		: plain
				.toLowerCase()
				.replaceAll( 'ς', 'σ' )
				.replaceAll( 'i\u0307', 'i' );
}

/** On one line, as a finding quotes it. */
export const visible = ( text: string ): string =>
	text.replaceAll( MASK, '' ).replace( SPACES, ' ' ).replace( /^ | $/g, '' );

/** The same for texts that differ only in spacing, apostrophes, composition and, unless it is kept, case. */
export const key = ( text: string, keepCase = false ): string =>
	fold( visible( text ), keepCase );

export const isBlank = ( text: string ): boolean => ! NOT_BLANK.test( text );

export const capitalize = ( text: string ): string =>
	text.replace( /^./u, ( first ) => first.toUpperCase() );

export const before = ( text: string, offset: number, units: number ): string =>
	text.slice( Math.max( 0, offset - units ), offset );

export const escapePattern = ( text: string ): string =>
	text.replace( /[\\^$.*+?()[\]{}|/]/g, '\\$&' );
