import { __, _n, sprintf } from '@wordpress/i18n';
import { complain, describeBounds } from '../bounds';
import type { Bounds } from '../bounds';
import type { CheckType, Hit } from '../rule';
import type { Subject } from '../subject';
import {
	countVisibleCharacters,
	countWords,
	splitSentences,
} from '../text/sentences';
import { isBlank, visible } from '../text/words';

const COUNTERS = {
	characters: countVisibleCharacters,
	words: countWords,
	sentences: ( text: string ): number => splitSentences( text ).length,
};

type Unit = keyof typeof COUNTERS;

function amount( unit: Unit, count: number ): string {
	const units = {
		characters: sprintf(
			/* translators: %d: A number. */
			_n( '%d character', '%d characters', count, 'editor-guidelines' ),
			count
		),
		words: sprintf(
			/* translators: %d: A number. */
			_n( '%d word', '%d words', count, 'editor-guidelines' ),
			count
		),
		sentences: sprintf(
			/* translators: %d: A number. */
			_n( '%d sentence', '%d sentences', count, 'editor-guidelines' ),
			count
		),
	};
	return units[ unit ];
}

const sum = ( numbers: number[] ): number =>
	numbers.reduce( ( total, number ) => total + number, 0 );

/** The length of a block or, under a category, of the whole post. */
export const length: CheckType< Bounds & { unit: Unit }, number > = (
	check,
	block
) => {
	function describe(): string {
		const wanted = describeBounds( check, ( count ) =>
			amount( check.unit, count )
		);
		return block
			? wanted
			: sprintf(
					/* translators: %s: What a check asks for, such as "Use at most 4 words." */
					__( 'In the whole post: %s', 'editor-guidelines' ),
					wanted
			  );
	}
	function measure( { runs }: Subject ): number | undefined {
		const filled = runs.filter( ( { prose } ) => ! isBlank( prose ) );
		return filled.length
			? sum(
					filled.map( ( { prose } ) =>
						COUNTERS[ check.unit ]( prose )
					)
			  )
			: undefined;
	}
	function faults( count: number | undefined ): Hit[] {
		return count !== undefined &&
			( count < ( check.min ?? 0 ) || count > ( check.max ?? count ) )
			? [ { message: complain( describe(), count ) } ]
			: [];
	}

	return block
		? {
				describe,
				find: ( subject ) =>
					faults( measure( subject ) ).map( ( hit ) => ( {
						...hit,
						text: visible(
							subject.runs.map( ( { text } ) => text ).join( ' ' )
						),
					} ) ),
		  }
		: {
				describe,
				measure,
				judge: ( measures ) =>
					faults(
						sum( measures.map( ( [ , count ] ) => count ) )
					).map( ( hit ) => [ null, hit ] ),
		  };
};
