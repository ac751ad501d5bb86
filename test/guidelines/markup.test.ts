import { toPassages } from '../../src/guidelines/markup/passages';
import { toOpening, toPlainText } from '../../src/guidelines/markup/tree';
import { TANGLES, toHtml } from './markup-html';
import vectors from './markup-vectors.json';

describe( 'a guideline’s formatting', () => {
	it.each( vectors )( 'shows %j', ( text, html ) => {
		expect( toHtml( text ) ).toBe( html );
	} );

	it( 'reads a tangle of marks to its end', () => {
		for ( const text of TANGLES ) {
			expect( toPlainText( toPassages( text ) ).trim().slice( -3 ) ).toBe(
				'end'
			);
		}
	} );
} );

describe( 'the opening of a long rule', () => {
	const opening = ( text ) =>
		toPlainText( toOpening( toPassages( text ) ) )
			.trim()
			.split( /\n+/ );
	const words = ( count ) => 'tide '.repeat( count ).trim();

	it( 'ends with a whole paragraph, and not with a heading', () => {
		expect(
			opening( `${ words( 52 ) }\n\n## Next\n\n${ words( 99 ) }` )
		).toEqual( [ words( 52 ) ] );
	} );

	it( 'cuts a long paragraph between words, inside its formatting', () => {
		expect( opening( `**${ words( 200 ) }**` ) ).toEqual( [
			`${ words( 94 ) }…`,
		] );
	} );

	it( 'keeps the first rows of a table whole', () => {
		const row = `${ words( 20 ) } | ${ words( 20 ) }`;
		expect( opening( `a | b\n-|-${ `\n${ row }`.repeat( 9 ) }` ) ).toEqual(
			[ 'a · b', ...Array( 2 ).fill( row.replace( '|', '·' ) ) ]
		);
	} );

	it( 'is not needed for what is short once its addresses are hidden', () => {
		expect(
			toOpening(
				toPassages( `[a](https://example.com/${ 'a'.repeat( 900 ) })` )
			)
		).toBeUndefined();
	} );
} );
