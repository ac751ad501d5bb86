import { complain } from '../bounds';
import { pluralOf } from '../declarations';
import type { CheckType } from '../rule';
import { countWords, splitSentences, uncountability } from '../text/sentences';
import { searchTexts, type TextHit } from '../text/text-parts';

/** Sentences that have too many words. */
export const sentenceLength: CheckType< { max: number } > = ( check ) => {
	const wanted = pluralOf( check, check.max );
	const search = ( text: string ): TextHit[] =>
		splitSentences( text, true ).flatMap( ( [ start, end ] ) => {
			const sentence = text.slice( start, end );
			const count = countWords( sentence );
			return count > check.max && uncountability( sentence, count ) <= 0
				? { start, end, message: complain( wanted, count ) }
				: [];
		} );
	return { find: ( subject ) => searchTexts( subject, search ) };
};
