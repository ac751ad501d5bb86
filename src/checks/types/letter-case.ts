import { describeDeclared } from '../declarations';
import { rangesIn } from '../quoted';
import { hitOnRun } from '../rule';
import type { CheckType, Hit } from '../rule';
import type { Subject } from '../subject';
import {
	judgeSentenceCase,
	judgeTitleCase,
	mayBeTitleCase,
} from '../text/capitals';
import type { Fault } from '../text/capitals';
import { applyEdits } from '../text/edits';
import type { Edit } from '../text/edits';
import { exceptionsOf } from '../text/exceptions';
import type { Exceptions } from '../text/exceptions';
import { countWords, isSmall, wordsOf } from '../text/line';
import { cover } from '../text/ranges';
import { wordList } from '../text/word-lists';
import { MASK, isBlank, visible } from '../text/words';

/** Anything longer is no heading. */
const MAX_WORDS = 60;

/** A listed name, a quotation or the title of a work has its own capitals. A quotation that is the whole line is left to the engine. */
function withoutNames(
	subject: Subject,
	run: number,
	exceptions: Exceptions
): string {
	const { prose } = subject.runs[ run ];
	const parts = rangesIn( subject, run ).filter(
		( [ start, end ] ) => start || ! isBlank( prose.slice( end ) )
	);
	return cover( prose, [ ...parts, ...exceptions.phrasesIn( prose ) ], MASK );
}

function outcomeOf(
	line: string,
	{ isDoubtful, wrong }: Fault
): Partial< Hit > {
	const changes = wrong.map(
		( { start, text: [ letter ], isCapital } ): Edit => [
			start,
			start + 1,
			isCapital ? letter.toLowerCase() : letter.toUpperCase(),
		]
	);
	return {
		isDoubtful,
		...( changes.length && {
			changes,
			replacement: visible( applyEdits( line, changes ) ),
		} ),
	};
}

/** A heading or label in the other style of capitals. */
export const letterCase: CheckType< {
	style: 'sentence' | 'title';
	except?: string[];
} > = ( check, block ) => {
	const isTitle = check.style === 'title';
	const exceptions = exceptionsOf( check );
	const judge = isTitle ? judgeTitleCase : judgeSentenceCase;
	const message = describeDeclared( check );

	function findIn( subject: Subject, run: number ): Hit | [] {
		const { text, prose, tag } = subject.runs[ run ];
		if ( countWords( prose ) > MAX_WORDS ) {
			return [];
		}
		const words = wordsOf( withoutNames( subject, run, exceptions ) );
		if ( ! ( isTitle ? words.some( isSmall ) : mayBeTitleCase( words ) ) ) {
			return [];
		}
		// Under a category it also meets cells, captions and bylines, which are often only a name.
		const isHeading =
			block ||
			! subject.name ||
			subject.name === 'core/freeform' ||
			/^h[1-6]$/.test( tag );
		return {
			...hitOnRun( subject, run, message ),
			settle( spellings ) {
				const fault =
					wordList( 'english' ) && judge( words, spellings );
				return fault && ( isHeading || ! fault.isDoubtful )
					? outcomeOf( text, fault )
					: undefined;
			},
		};
	}

	return {
		needsSpellings: true,
		find: ( subject ) =>
			subject.runs.flatMap( ( _, run ) => findIn( subject, run ) ),
	};
};
