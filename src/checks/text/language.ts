/** What can be told of a paragraph's language and its capitals. Mirrors Language.php. */
import { isListed } from './listed';
import { forLastText } from './ranges';

export interface Line {
	/** Above 0 for English, below for another language, and 0 where there is no telling. */
	english: number;
	/** It has no lower-case letter. */
	isUpper: boolean;
	isTitleCase: boolean;
	words: number;
}

export const lineOf = forLastText( ( prose ): Line => {
	const words: string[] = prose.match( /\p{L}[\p{L}\p{M}'’-]*/gu ) ?? [];
	const count = ( list: 'english' | 'foreign' ): number =>
		words.filter( ( word ) => isListed( list, word.toLowerCase() ) ).length;
	return {
		english: count( 'english' ) - count( 'foreign' ),
		isUpper: ! /\p{Ll}/u.test( prose ),
		isTitleCase:
			words.length > 1 &&
			! /\p{Ll}\.[^\p{L}\p{N}]*$/u.test( prose.slice( -40 ) ) &&
			words.every(
				( word ) => /\p{Lu}/u.test( word ) || isListed( 'minor', word )
			),
		words: words.length,
	};
} );

/** Whether what comes after this text starts a sentence. After "U.S." that is not certain. */
export const endsSentence = ( lead: string ): boolean =>
	/(?:^|[!?:\v]|(?<!\p{L}\.\p{L})\.)[^\p{L}\p{N}]*$/u.test( lead );

/** Whether an English word takes "an". Undefined for what is no word. */
export function takesAn( phrase: string ): boolean | undefined {
	// Spoken letter by letter.
	if (
		/^(?:[A-Z]{1,3}|[B-DF-HJ-NP-TV-Z]+|[a-z](?=-))(?![A-Za-z])/.test(
			phrase
		)
	) {
		return /^[aefhilmnorsx]/i.test( phrase );
	}
	return /^[a-z\d]/i.test( phrase )
		? /^(?!eu|ewe|one(?!r)|once|uni(?![nmd])|unanim|u[bcfgklrstv][aeiour])(?:[aeiou8]|hour|honest|honou?r|heir|1[18](?!\d))/i.test(
				phrase
		  )
		: undefined;
}
