import fc from 'fast-check';
import { cover, overlapping } from '../../src/checks/text/ranges';

const range = fc
	.tuple( fc.nat( 30 ), fc.nat( 30 ) )
	.map( ( ends ) => ends.sort( ( a, b ) => a - b ) );
const ranges = fc.array( range, { maxLength: 40, size: 'max' } );

it( 'finds the same ranges as reading them all, nested and empty ones too', () => {
	fc.assert(
		fc.property( ranges, range, ( all, [ start, end ] ) => {
			expect( overlapping( all, start, end ) ).toEqual(
				all
					.filter( ( [ from, to ] ) => from < end && start < to )
					.sort( ( a, b ) => a[ 0 ] - b[ 0 ] )
			);
		} ),
		{ seed: 1, numRuns: 500 }
	);
} );

it( 'covers what is in any range, and nothing else', () => {
	const text = 'abcdefghijklmnopqrstuvwxyzABCD';
	fc.assert(
		fc.property( fc.array( range, { maxLength: 4 } ), ( all ) => {
			expect( cover( text, all, '*' ) ).toBe(
				text.replace( /./g, ( letter, at ) =>
					all.some( ( [ from, to ] ) => from <= at && at < to )
						? '*'
						: letter
				)
			);
		} ),
		{ seed: 1 }
	);
} );
