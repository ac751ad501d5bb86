import { endingAdvice, marksOf } from '../descriptions';
import { hitAt } from '../rule';
import type { CheckType } from '../rule';
import { abbreviates } from '../text/full-stops';
import { SPACE, escapePattern } from '../text/words';

/** Closing punctuation. */
export const ending: CheckType< { avoid: string } > = ( { avoid } ) => {
	const marks = marksOf( avoid );
	const mark = `(?:${ marks.map( escapePattern ).join( '|' ) })`;
	const pattern = new RegExp(
		`(?<!${ mark })${ mark }+(?=[${ SPACE }]*$)`,
		'u'
	);
	return {
		find: ( subject ) =>
			subject.runs.flatMap( ( { prose }, run ) => {
				const { 0: found, index: start = 0 } = pattern.exec(
					prose
				) ?? { 0: '' };
				// An ellipsis is no full stop, and nor is the dot of "etc.".
				return ! found ||
					found === '...' ||
					( found === '.' && abbreviates( prose, start ) )
					? []
					: {
							...hitAt(
								subject,
								run,
								start,
								start + found.length,
								endingAdvice( found )
							),
							replacement: '',
					  };
			} ),
	};
};
