/** Mirrors English.php. */
import { lineOf } from '../text/language';
import { isEnglish } from '../text/word-lists';

/** Common in English, and in no other language. */
const SIGNS =
	/ (?:the|and|that|with|this|you|your|our|their|they|from|which|were|would|has been|to be|it is)(?= )/g;

export const isEnglishWord = ( word: string ): boolean =>
	isEnglish( word, 'common' ) || isEnglish( word, 'rare' );

/** By its small words where those settle it, and otherwise by the dictionary. */
export function isInEnglish( prose: string ): boolean {
	const signs = prose.match( SIGNS )?.length ?? 0;
	if ( signs * 12 >= prose.split( ' ' ).length ) {
		return true;
	}
	// A word with a capital may be a name, which says nothing of the language.
	const plain: string[] =
		prose.match( /(?<![\p{L}'’])[\p{Ll}\p{Lo}]{3,}(?![\p{L}'’])/gu ) ?? [];
	if ( plain.length ) {
		const known = plain.filter( isEnglishWord ).length * 100;
		return (
			known >= plain.length * 90 ||
			( known >= plain.length * 60 && lineOf( prose ).english >= 0 )
		);
	}
	const { english } = lineOf( prose );
	return english > 0 || ( ! english && ! /(?![a-zA-Z])\p{L}/u.test( prose ) );
}
