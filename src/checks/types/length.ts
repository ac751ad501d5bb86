import { admits, complain } from '../bounds';
import type { Bounds } from '../bounds';
import { describeLength } from '../descriptions';
import type { CheckType, Hit } from '../rule';
import type { Subject } from '../subject';
import {
	countVisibleCharacters,
	countWords,
	splitSentences,
	uncountability,
} from '../text/sentences';
import { isBlank, visible } from '../text/words';

type Unit = 'characters' | 'words' | 'sentences';

/** The count, and its `uncountability`. */
type Measure = [ number, number ];

function measureText( text: string, unit: Unit ): Measure {
	if ( unit === 'characters' ) {
		return [ countVisibleCharacters( text ), 0 ];
	}
	const words = countWords( text );
	return [
		unit === 'words' ? words : splitSentences( text ).length,
		uncountability( text, words ),
	];
}

const sum = ( measures: Measure[] ): Measure =>
	measures.reduce(
		( a, b ) => [ a[ 0 ] + b[ 0 ], a[ 1 ] + b[ 1 ] ],
		[ 0, 0 ]
	);

/** The length of a block or, under a category, of the whole post. */
export const length: CheckType< Bounds & { unit: Unit }, Measure > = (
	check,
	block
) => {
	function measure( { runs }: Subject ): Measure | undefined {
		const texts = runs.map( ( { prose } ) => prose );
		const filled = texts.filter( ( text ) => ! isBlank( text ) );
		return filled.length
			? sum( filled.map( ( text ) => measureText( text, check.unit ) ) )
			: undefined;
	}
	function faults( measured: Measure | undefined ): Hit[] {
		if (
			! measured ||
			measured[ 1 ] > 0 ||
			admits( check, measured[ 0 ] )
		) {
			return [];
		}
		const wanted = describeLength( check, block );
		return [ { message: complain( wanted, measured[ 0 ] ) } ];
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
						sum( measures.map( ( [ , measured ] ) => measured ) )
					).map( ( hit ) => [ null, hit ] ),
		  };
};
