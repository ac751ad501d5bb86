import { findContradictions } from '../../src/manage/checks/contradictions';

const lineage = ( _, slug ) =>
	slug === 'letters' ? [ slug, 'opinion' ] : [ slug ];
const find = ( entries, limit = 10, isWanted = undefined ) =>
	findContradictions(
		new Map( Object.entries( entries ) ) as any,
		lineage,
		limit,
		isWanted
	).map( ( { message } ) => message );
const among = ( ...checks ) => find( { copy: { checks } } );
const list = ( avoid, use = undefined, fields = {} ) => ( {
	type: 'terms',
	terms: [ { avoid, use, ...fields } ],
} );

const ALWAYS = { type: 'mechanics', rule: 'serial_comma' };
const NEVER = { ...ALWAYS, style: 'never' };
const under = ( slug ) => ( { category: [ slug ] } );

test( 'two styles of one rule are named, the default included', () => {
	expect(
		find( { copy: { checks: [ ALWAYS ] }, commas: { checks: [ NEVER ] } } )
	).toEqual( [
		'One check says: Put a comma before the last item of a list: “red, white, and blue”. Another says: Put no comma before the last item of a list: “red, white and blue”.',
	] );
	expect( among( ALWAYS, { ...ALWAYS, style: 'always' } ) ).toEqual( [] );
	expect( among( NEVER, { type: 'mechanics', rule: 'dates' } ) ).toEqual(
		[]
	);
	expect(
		among(
			{ type: 'case', style: 'title' },
			{ type: 'case', style: 'sentence' }
		)
	).toHaveLength( 1 );
} );

test.each( [
	[ {}, { off: true }, 0 ],
	[ {}, { only_in: under( 'opinion' ) }, 1 ],
	[ { not_in: under( 'opinion' ) }, { only_in: under( 'opinion' ) }, 0 ],
	[ { not_in: under( 'opinion' ) }, { only_in: under( 'letters' ) }, 0 ],
	[ { not_in: under( 'letters' ) }, { only_in: under( 'opinion' ) }, 1 ],
	[ { only_in: under( 'opinion' ) }, { only_in: under( 'letters' ) }, 1 ],
	[ { only_in: under( 'opinion' ) }, { only_in: under( 'news' ) }, 0 ],
	[ { post_types: [ 'post' ] }, { post_types: [ 'page' ] }, 0 ],
	[ { post_types: [ 'post', 'page' ] }, { post_types: [ 'page' ] }, 1 ],
] )( 'a rule for %j and its opposite for %j make %i', ( one, other, count ) => {
	const opposite = { ...NEVER, ...other };
	expect( among( { ...ALWAYS, ...one }, opposite ) ).toHaveLength( count );
	expect(
		find( {
			a: { checks: [ ALWAYS ], ...one },
			b: { checks: [ opposite ] },
		} )
	).toHaveLength( count );
} );

test( 'two blocks may differ, but not a block and a category', () => {
	const heading = { 'core/heading': { checks: [ NEVER ] } };
	expect(
		find( { ...heading, 'core/list': { checks: [ ALWAYS ] } } )
	).toEqual( [] );
	expect( find( { ...heading, copy: { checks: [ ALWAYS ] } } ) ).toHaveLength(
		1
	);
} );

test( 'bounds that nothing can meet', () => {
	const length = ( fields ) => ( {
		type: 'length',
		unit: 'words',
		...fields,
	} );
	const [ long, short ] = [ length( { min: 300 } ), length( { max: 100 } ) ];
	expect( among( long, short ) ).toHaveLength( 1 );
	expect( among( short, long ) ).toHaveLength( 1 );
	expect( among( long, length( { max: 300 } ) ) ).toEqual( [] );
	expect( among( long, { ...short, unit: 'sentences' } ) ).toEqual( [] );
	expect(
		find( {
			copy: { checks: [ long ] },
			'core/paragraph': { checks: [ short ] },
		} )
	).toEqual( [] );
	const image = { type: 'post_field', field: 'featured_image' };
	expect( among( { ...image, min: 1 }, { ...image, max: 0 } ) ).toHaveLength(
		1
	);
} );

test( 'terms that undo each other', () => {
	expect(
		among( list( 'email', 'e-mail' ), list( 'E-mail', 'email' ) )
	).toEqual( [ '“E-mail” and “email” replace each other.' ] );
	expect(
		among( list( 'utilize', 'leverage' ), list( 'leverage' ) )
	).toEqual( [
		'“utilize” is replaced with “leverage”, which is also a word to avoid.',
	] );
	expect(
		among(
			list( 'utilize', 'use', { alternatives: [ 'leverage' ] } ),
			list( 'leverage' )
		)
	).toHaveLength( 1 );
	expect(
		among( list( 'utilize', 'use' ), list( 'Utilize', 'employ' ) )
	).toEqual( [ '“utilize” has two replacements: “use” and “employ”.' ] );
} );

test( 'terms that only look as if they did', () => {
	const exact = { match_case: true };
	for ( const checks of [
		[ list( 'wordpress', 'WordPress' ), list( 'word press', 'WordPress' ) ],
		[
			list( 'Internet', 'internet', exact ),
			list( 'the net', 'internet' ),
		],
		[ list( 'US', 'U.S.', exact ), list( 'us', 'the team', exact ) ],
		[
			list( 'utilize', 'use' ),
			list( 'utilize' ),
			list( 'utilize', 'employ', { alternatives: [ 'use' ] } ),
		],
		[
			list( 'Appel', 'Apple' ),
			{ ...list( 'apple' ), except: [ 'Apple' ] },
		],
		[ list( '', 'a' ), list( '', 'b' ) ],
	] ) {
		expect( among( ...checks ) ).toEqual( [] );
	}
} );

test( 'an entry’s own are found behind any number of others', () => {
	const terms = Array.from( { length: 20000 }, ( _, n ) => ( {
		avoid: `w${ n }`,
		use: `w${ n + 1 }`,
	} ) );
	const entries = {
		copy: { checks: [ { type: 'terms', terms } ] },
		site: { checks: [ list( 'w19999', 'last' ) ] },
	};
	expect( find( entries, 6 ) ).toHaveLength( 6 );
	expect( find( entries, 6, ( { id } ) => id === 'site' ) ).toEqual( [
		'“w19998” is replaced with “w19999”, which is also a word to avoid.',
		'“w19999” has two replacements: “w20000” and “last”.',
	] );
} );
