import { complain } from '../bounds';
import { pluralOf } from '../declarations';
import { hitAt } from '../rule';
import type { CheckType } from '../rule';
import { countWords, splitSentences, uncountability } from '../text/sentences';

/** Sentences that have too many words. */
export const sentenceLength: CheckType< { max: number } > = ( check ) => ( {
	find: ( subject ) =>
		subject.runs.flatMap( ( { prose }, run ) =>
			splitSentences( prose, true ).flatMap( ( [ start, end ] ) => {
				const sentence = prose.slice( start, end );
				const count = countWords( sentence );
				if (
					count <= check.max ||
					uncountability( sentence, count ) > 0
				) {
					return [];
				}
				const message = complain( pluralOf( check, check.max ), count );
				return hitAt( subject, run, start, end, message );
			} )
		),
} );
