import { endingAdvice, marksOf } from '../descriptions';
import type { CheckType } from '../rule';
import { abbreviates } from '../text/full-stops';
import { searchTexts, type TextHit } from '../text/text-parts';
import { SPACE, escapePattern } from '../text/words';

/** Closing punctuation. */
export const ending: CheckType< { avoid: string } > = ( { avoid } ) => {
	const marks = marksOf( avoid );
	const mark = `(?:${ marks.map( escapePattern ).join( '|' ) })`;
	const pattern = new RegExp(
		`(?<!${ mark })${ mark }+(?=[${ SPACE }]*$)`,
		'u'
	);

	function search( text: string ): TextHit[] {
		const { 0: found, index: start = 0 } = pattern.exec( text ) ?? {
			0: '',
		};
		// An ellipsis is no full stop, and nor is the dot of "etc.".
		const isOther =
			found === '...' || ( found === '.' && abbreviates( text, start ) );
		if ( ! found || isOther ) {
			return [];
		}
		const message = endingAdvice( found );
		return [
			{ start, end: start + found.length, message, replacement: '' },
		];
	}
	return { find: ( subject ) => searchTexts( subject, search ) };
};
