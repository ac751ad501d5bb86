/** A line as the words whose capitals can be judged. Mirrors Line.php. */
import { isEnglish } from './word-lists';
import { isListed } from './listed';
import { MASK } from './words';

export interface Word {
	text: string;
	start: number;
	/** In lower case, without a possessive. Empty unless it is plain: ASCII letters, with no capital after the first. */
	key: string;
	isCapital: boolean;
	/** The text since the word before. */
	gap: string;
	/** It starts a sentence, or something else that may have a capital. */
	isFirst: boolean;
	/** Only a space or a hyphen parts it from the word before. */
	isJoined: boolean;
}

/** Masked text stands as a word. So do a file name, a handle and a tag, whole. */
const WORD = new RegExp(
	`${ MASK }+|[@#]?[\\p{L}\\p{N}][\\p{L}\\p{M}\\p{N}\\xAD]*(?:['’._][\\p{L}\\p{N}][\\p{L}\\p{M}\\p{N}]*){0,8}`,
	'gu'
);
const PLAIN = /^([A-Za-z][a-z]{0,23}(?:n['’]t)?)(?:['’](?:s|re|ve|ll|d))?$/;
const PREFIX =
	/^(?:un|re|non|pre|sub|multi|inter|auto|back|over|under)(?=.{4})/;
const OPENS = /[.:!?…—–|•·>→([“"„«‘\v]| [-/'] ?|\)/;

export const countWords = ( line: string ): number =>
	line.match( WORD )?.length ?? 0;

export function wordsOf( line: string ): Word[] {
	let [ end, last ] = [ 0, '' ];
	return Array.from( line.matchAll( WORD ), ( { 0: text, index } ) => {
		const gap = line.slice( end, index );
		const isFirst =
			! end ||
			( gap !== ' ' && OPENS.test( gap ) && ! /^[Vv]s$/.test( last ) );
		[ end, last ] = [ index + text.length, text ];
		return {
			text,
			start: index,
			key:
				PLAIN.exec( text )?.[ 1 ].toLowerCase().replace( '’', "'" ) ??
				'',
			isCapital: /^[A-Z]/.test( text ),
			gap,
			isFirst,
			isJoined: ! isFirst && /^[ \xA0-]$/.test( gap ),
		};
	} );
}

export const isCommon = ( key: string ): boolean =>
	isEnglish( key, 'common' ) ||
	isListed( 'neverNames', key ) ||
	isListed( 'newWords', key );

export const isKnown = ( key: string ): boolean =>
	isCommon( key ) ||
	isEnglish( key, 'rare' ) ||
	isCommon( key.replace( PREFIX, '' ) ) ||
	( key.length > 7 && /(?:ing|ed)$/.test( key ) );

/** Whether it is in lower case, though Title Case would give it a capital. */
export const isSmall = ( { key, isCapital, gap }: Word ): boolean =>
	key.length > 1 &&
	! isCapital &&
	! isListed( 'minor', key ) &&
	( ! gap || /[ \xA0\n\v]$/.test( gap ) );

/** Whether an English word in lower case shows that the line is not in Title Case. */
export const isRunningText = ( words: Word[] ): boolean =>
	words.some( ( word ) => isSmall( word ) && isKnown( word.key ) );
