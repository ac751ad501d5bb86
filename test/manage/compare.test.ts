import { compare, fold } from '../../src/manage/diff/compare';

const sentences = Array.from(
	{ length: 2000 },
	( _, n ) => `Rule ${ n } says to keep sentence ${ n } short and plain.`
);
const changed = ( parts ) =>
	parts
		.filter( ( { kind } ) => kind !== 'same' )
		.map( ( { kind, value } ) => [ kind, value ] );
const without = ( parts, left ) =>
	parts
		.filter( ( { kind } ) => kind !== left )
		.map( ( { value } ) => value )
		.join( '' );

describe( 'comparing long texts', () => {
	it.each( [ '\n\n', ' ' ] )(
		'shows the changed words and a little around them, between %j',
		( gap ) => {
			const before = sentences.join( gap );
			const after = before
				.replace( '7 short', '7 brief' )
				.replace( 'Rule 1500', 'Law 1500' );
			const parts = compare( before, after );
			expect( changed( parts ) ).toEqual( [
				[ 'removed', 'short' ],
				[ 'added', 'brief' ],
				[ 'removed', 'Rule' ],
				[ 'added', 'Law' ],
			] );
			expect( without( parts, 'added' ) ).toBe( before );
			expect( without( parts, 'removed' ) ).toBe( after );
			const folded = fold( parts );
			expect(
				folded.map( ( { head, tail } ) => head + tail ).join( '' )
					.length
			).toBeLessThan( 500 );
			expect(
				folded.map( ( { head, hidden, tail } ) => head + hidden + tail )
			).toEqual( parts.map( ( { value } ) => value ) );
		}
	);

	it( 'shows unrelated texts whole, each folded to its opening', () => {
		const [ before, after ] = [
			sentences.join( '\n' ),
			'😀'.repeat( 50000 ),
		];
		const parts = compare( before, `a${ after }` );
		expect( changed( parts ) ).toEqual( [
			[ 'removed', before ],
			[ 'added', `a${ after }` ],
		] );
		expect( fold( parts ).at( -1 ).head ).toBe(
			`a${ '😀'.repeat( 120 ) }`
		);
	} );

	it( 'finds words that changed on every one of many lines', () => {
		const before = sentences.join( '\n' );
		const parts = compare( before, before.replaceAll( 'short', 'brief' ) );
		expect( changed( parts ).slice( 0, 2 ) ).toEqual( [
			[ 'removed', 'short' ],
			[ 'added', 'brief' ],
		] );
		expect( without( parts, 'added' ) ).toBe( before );
	} );
} );
