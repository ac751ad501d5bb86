/** Finds the ranges at a place without reading them all, as a long paragraph has thousands of both. Mirrors Ranges.php. */

type Span = [ start: number, end: number, ...unknown[] ];

/** Ranges by start, read as a tree with the middle one of each stretch above the rest. `reach` has the furthest end in each one's stretch. */
interface Tree {
	sorted: Span[];
	reach: number[];
}

const trees = new WeakMap< Span[], Tree >();

function treeOf( ranges: Span[] ): Tree {
	const sorted = [ ...ranges ].sort( ( a, b ) => a[ 0 ] - b[ 0 ] );
	const reach = sorted.map( () => 0 );
	function measure( low: number, high: number ): number {
		if ( low >= high ) {
			return -1;
		}
		const middle = Math.floor( ( low + high ) / 2 );
		reach[ middle ] = Math.max(
			sorted[ middle ][ 1 ],
			measure( low, middle ),
			measure( middle + 1, high )
		);
		return reach[ middle ];
	}
	measure( 0, sorted.length );
	return { sorted, reach };
}

/** By start. The list must not change once it has been asked about. */
export function overlapping< Range extends Span >(
	ranges: Range[],
	start: number,
	end: number
): Range[] {
	if ( ! ranges.length ) {
		return [];
	}
	const tree = trees.get( ranges ) ?? treeOf( ranges );
	trees.set( ranges, tree );
	const { sorted, reach } = tree;
	const found: Span[] = [];
	function search( low: number, high: number ): void {
		const middle = Math.floor( ( low + high ) / 2 );
		if (
			low < high &&
			reach[ middle ] > start &&
			sorted[ low ][ 0 ] < end
		) {
			search( low, middle );
			if (
				sorted[ middle ][ 0 ] < end &&
				sorted[ middle ][ 1 ] > start
			) {
				found.push( sorted[ middle ] );
			}
			search( middle + 1, high );
		}
	}
	search( 0, sorted.length );
	return found as Range[];
}

export const touches = (
	ranges: Span[],
	start: number,
	end: number
): boolean => overlapping( ranges, start, end ).length > 0;

/** Searches a text once, however many of its places are asked about in a row. */
export function forLastText< Found >(
	search: ( text: string ) => Found
): ( text: string ) => Found {
	let last: [ string, Found ] | undefined;
	return ( text ) => {
		if ( last?.[ 0 ] !== text ) {
			last = [ text, search( text ) ];
		}
		return last[ 1 ];
	};
}

/** The text with a sign for each unit that a range covers. */
export function cover( text: string, ranges: Span[], sign: string ): string {
	let covered = '';
	for ( const [ start, end ] of overlapping( ranges, 0, text.length ) ) {
		covered += text.slice( covered.length, start );
		covered += sign.repeat( Math.max( 0, end - covered.length ) );
	}
	return covered + text.slice( covered.length );
}
