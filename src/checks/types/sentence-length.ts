import { complain } from '../bounds';
import { describeSentenceLength } from '../descriptions';
import { hitAt } from '../rule';
import type { CheckType } from '../rule';
import { countWords, splitSentences } from '../text/sentences';

/** Sentences that have too many words. */
export const sentenceLength: CheckType< { max: number } > = ( { max } ) => {
	return {
		find: ( subject ) =>
			subject.runs.flatMap( ( { prose }, run ) =>
				splitSentences( prose, true ).flatMap( ( [ start, end ] ) => {
					const count = countWords( prose.slice( start, end ) );
					return count > max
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
