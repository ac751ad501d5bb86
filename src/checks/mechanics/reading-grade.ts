/** The Flesch–Kincaid grade of a post or, under a block, of each such block. Mirrors ReadingGrade.php. */
import { __, sprintf } from '@wordpress/i18n';
import { describeDeclared } from '../declarations';
import { checksQuotations, rangesIn } from '../quoted';
import type { CheckType, Hit } from '../rule';
import type { Subject } from '../subject';
import { cover } from '../text/ranges';
import { exceptionsOf } from '../text/exceptions';
import type { Mechanics } from '../types/mechanics';
import { isInEnglish } from './english';

type Counts = [ sentences: number, words: number, syllables: number ];

/** The formula says little about fewer words. */
const FEWEST_WORDS = 20;
const WORD = /[A-Za-z0-9][^\t-\r \x01/-]*/g;
/** Rougher than `splitSentences` and far cheaper, which suits an average. */
const FURTHER_SENTENCE =
	/(?<![^A-Za-z][A-Z]|Mr|Ms|Dr|St|Mrs)[.!?][^ \nA-Za-z0-9]*[ \n]+[A-Z0-9]|\v[A-Za-z0-9]/g;
/** A name counts as one syllable, since a writer cannot choose a shorter one. */
const NAME = /(?<=[a-z,] )[A-Z][A-Za-z]*/g;
/** Each group of vowels after a word's first, but for the silent "e" of "make", "makes" and "walked". */
const FURTHER_SYLLABLE =
	/[aeiouy][b-df-hj-np-tv-xz]+(?=[aiouy]|e(?![sd]?(?![a-z]))|(?<=[^aeiouyl]l)e|(?<=[td])ed|(?<=[cgsxz]|[cs]h)es)|[bdfhj-np-rv-z]i(?=[ao])/g;

const count = ( pattern: RegExp, text: string ): number =>
	text.match( pattern )?.length ?? 0;

const sum = ( all: Counts[] ): Counts =>
	all.reduce(
		( a, b ) => [ a[ 0 ] + b[ 0 ], a[ 1 ] + b[ 1 ], a[ 2 ] + b[ 2 ] ],
		[ 0, 0, 0 ]
	);

export const readingGrade: CheckType< Mechanics, Counts > = (
	check,
	block
) => {
	const exceptions = exceptionsOf( check );

	function countsOf( subject: Subject, run: number ): Counts {
		const { prose, tag } = subject.runs[ run ];
		if ( /^(?:h[1-6]|t[hd])$/.test( tag ) || ! isInEnglish( prose ) ) {
			return [ 0, 0, 0 ];
		}
		const quoted = checksQuotations( check, block )
			? []
			: rangesIn( subject, run );
		const leftOut = [ ...quoted, ...exceptions.phrasesIn( prose ) ];
		const text = cover( prose, leftOut, ' ' );
		const words = count( WORD, text );
		const plain = text.replace( NAME, '' ).toLowerCase();
		return [
			words && 1 + count( FURTHER_SENTENCE, text ),
			words,
			words + count( FURTHER_SYLLABLE, plain ),
		];
	}

	const measure = ( subject: Subject ): Counts =>
		sum( subject.runs.map( ( _, run ) => countsOf( subject, run ) ) );

	function judge(
		place: number | null,
		counts: Counts
	): Array< [ number | null, Hit ] > {
		const [ sentences, words, syllables ] = counts;
		const grade = Math.floor(
			( 0.39 * words ) / Math.max( 1, sentences ) +
				( 11.8 * syllables ) / words -
				15.59 +
				0.5
		);
		if ( words < FEWEST_WORDS || grade <= Number( check.max ) ) {
			return [];
		}
		const message = describeDeclared( check );
		const note = sprintf(
			/* translators: %d: A school grade, such as 12. */
			__( 'This is grade %d.', 'editor-guidelines' ),
			grade
		);
		return [ [ place, { message, note, identity: check.rule } ] ];
	}

	return {
		measure: ( subject, applies ) =>
			applies && subject.name ? measure( subject ) : undefined,
		judge: ( measures ) =>
			block
				? measures.flatMap( ( [ place, counts ] ) =>
						judge( place, counts )
				  )
				: judge(
						null,
						sum( measures.map( ( [ , counts ] ) => counts ) )
				  ),
	};
};
