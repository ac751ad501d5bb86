import { complain } from '../bounds';
import type { Bounds } from '../bounds';
import { describeLength } from '../descriptions';
import type { CheckType, Hit } from '../rule';
import type { Unit } from '../descriptions';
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

const sum = ( numbers: number[] ): number =>
	numbers.reduce( ( total, number ) => total + number, 0 );

/** The length of a block or, under a category, of the whole post. */
export const length: CheckType< Bounds & { unit: Unit }, number > = (
	check,
	block
) => {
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
			? [ { message: complain( describeLength( check, block ), count ) } ]
			: [];
	}

	return block
		? {
				find: ( subject ) =>
					faults( measure( subject ) ).map( ( hit ) => ( {
						...hit,
						text: visible(
							subject.runs.map( ( { text } ) => text ).join( ' ' )
						),
					} ) ),
		  }
		: {
				measure,
				judge: ( measures ) =>
					faults(
						sum( measures.map( ( [ , count ] ) => count ) )
					).map( ( hit ) => [ null, hit ] ),
		  };
};
