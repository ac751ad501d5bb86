import { toPassages, toSpans } from '../../src/guidelines/markup';

describe( 'a guideline’s formatting', () => {
	it( 'makes paragraphs and lists of lines', () => {
		expect(
			toPassages( 'One\r\ntwo\n- a\n* b\n\n3. c\n-5 knots' )
		).toEqual( [
			{ kind: 'p', lines: [ 'One', 'two' ] },
			{ kind: 'ul', lines: [ 'a', 'b' ] },
			{ kind: 'ol', lines: [ 'c' ], start: 3 },
			{ kind: 'p', lines: [ '-5 knots' ] },
		] );
	} );

	it( 'leaves stars inside code alone', () => {
		expect(
			toSpans( '**b** `**c**` 2 ** 3' ).map( ( { kind, text } ) => [
				kind,
				text,
			] )
		).toEqual( [
			[ 'bold', 'b' ],
			[ 'text', ' ' ],
			[ 'code', '**c**' ],
			[ 'text', ' 2 ** 3' ],
		] );
	} );

	it.each( [
		[ 'See https://example.com/a.', 'https://example.com/a' ],
		[ '(https://example.com/a_(b))', 'https://example.com/a_(b)' ],
		[ '[guide](http://example.com)', 'http://example.com' ],
		[ '[guide](javascript:alert(1))', undefined ],
	] )( 'links %s to %s', ( line, href ) => {
		expect( toSpans( line ).find( ( span ) => span.href )?.href ).toBe(
			href
		);
	} );
} );
