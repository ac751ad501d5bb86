import { _n, sprintf } from '@wordpress/i18n';
import { complain } from '../bounds';
import { hitAt } from '../rule';
import type { CheckType } from '../rule';
import { countWords, splitSentences } from '../text/sentences';

/** Sentences that have too many words. */
export const sentenceLength: CheckType< { max: number } > = ( { max } ) => {
	const describe = (): string =>
		sprintf(
			/* translators: %d: A number. */
			_n(
				'Keep a sentence to %d word.',
				'Keep a sentence to %d words.',
				max,
				'editor-guidelines'
			),
			max
		);
	return {
		describe,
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
								complain( describe(), count )
						  )
						: [];
				} )
			),
	};
};
