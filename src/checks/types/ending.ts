import { __, sprintf } from '@wordpress/i18n';
import { hitAt } from '../rule';
import type { CheckType } from '../rule';
import { abbreviates } from '../text/sentences';
import { SPACE, escapePattern, visible } from '../text/words';

const advice = ( marks: string ): string =>
	sprintf(
		/* translators: %s: Punctuation marks. */
		__( 'Do not end with “%s”.', 'editor-guidelines' ),
		marks
	);

/** Closing punctuation. */
export const ending: CheckType< { avoid: string } > = ( { avoid } ) => {
	const marks = [ ...visible( avoid ).replaceAll( ' ', '' ) ];
	const mark = `(?:${ marks.map( escapePattern ).join( '|' ) })`;
	const pattern = new RegExp(
		`(?<!${ mark })${ mark }+(?=[${ SPACE }]*$)`,
		'u'
	);
	return {
		describe: () => advice( marks.join( '”, “' ) ),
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
								advice( found )
							),
							replacement: '',
					  };
			} ),
	};
};
