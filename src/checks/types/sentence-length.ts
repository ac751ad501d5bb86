import { complain } from '../bounds';
import { describeSentenceLength } from '../descriptions';
import { hitAt } from '../rule';
import type { CheckType } from '../rule';
import { countWords, splitSentences, uncountability } from '../text/sentences';

/** Sentences that have too many words. */
export const sentenceLength: CheckType< { max: number } > = ( { max } ) => {
	return {
		find: ( subject ) =>
			subject.runs.flatMap( ( { prose }, run ) =>
				splitSentences( prose, true ).flatMap( ( [ start, end ] ) => {
					const sentence = prose.slice( start, end );
					const count = countWords( sentence );
					return count > max && uncountability( sentence, count ) <= 0
						? hitAt(
								subject,
								run,
								start,
								end,
								complain(
									describeSentenceLength( { max } ),
									count
								)
						  )
						: [];
				} )
			),
	};
};
