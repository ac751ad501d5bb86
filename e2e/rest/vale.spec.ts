/** The checks that `convert` makes of Vale's rules, as the server takes them. */
import { API, DOCUMENT, expect, test } from '../support/fixtures';

const rule = ( name, more = {} ) => ( {
	name: `Ship.${ name }`,
	type: 'terms',
	terms: [ { avoid: 'ahoy' } ],
	level: 'warning',
	...more,
} );
const send = async ( admin, rules ) =>
	(
		await admin.post(
			`${ API }/import?filename=ship.zip`,
			Buffer.from(
				JSON.stringify( {
					editor_guidelines_guide: 1,
					pages: [],
					rules,
				} )
			)
		)
	).body;

test( 'a large style comes in, but for a rule that cannot run, and blocks nothing', async ( {
	admin,
} ) => {
	const rules = [
		rule( 'Bad', {
			type: 'occurrence',
			terms: undefined,
			find: '(',
			max: 1,
		} ),
		...Array.from( { length: 101 }, ( _, n ) =>
			rule( n, { level: 'required' } )
		),
	];
	const { changes, warnings } = await send( admin, rules );
	expect(
		changes.map( ( { after } ) => [
			after.label,
			after.checks.length,
			after.checks[ 0 ].level,
		] )
	).toEqual( [
		[ 'Ship', 100, 'warning' ],
		[ 'Ship (2)', 1, 'warning' ],
	] );
	expect( warnings ).toEqual( [
		expect.stringMatching( /^Ship.Bad was left out: find: / ),
	] );
	expect( ( await send( admin, rules ) ).changes ).toEqual( [] );
} );

test( 'a newer edition updates rules by name, and keeps what the admin has set', async ( {
	admin,
} ) => {
	const { changes } = await send( admin, [
		rule( 'A' ),
		rule( 'B' ),
		rule( 'C', { off: true } ),
		rule( 'D' ),
	] );
	const [ a, b, c, d ] = changes[ 0 ].after.checks;
	const { id } = ( await admin.get( DOCUMENT ) ).body;
	await admin.post( `${ DOCUMENT }/${ id }`, {
		guideline_categories: {
			'vale-ship': {
				checks: [
					{ ...a, level: 'required' },
					{ ...b, off: true },
					{ ...c, off: undefined },
					d,
				],
			},
		},
	} );
	const newer = { level: 'suggestion', terms: [ { avoid: 'avast' } ] };
	const second = await send(
		admin,
		[ 'E', 'D', 'C', 'B', 'A' ].map( ( name ) =>
			rule( name, { ...newer, off: name === 'C' || undefined } )
		)
	);
	expect(
		second.changes[ 0 ].after.checks.map(
			( { name, level, off, terms } ) => [
				name,
				level,
				!! off,
				terms[ 0 ].avoid,
			]
		)
	).toEqual( [
		[ 'Ship.A', 'required', false, 'avast' ],
		[ 'Ship.B', 'suggestion', true, 'avast' ],
		[ 'Ship.C', 'suggestion', false, 'avast' ],
		[ 'Ship.D', 'suggestion', false, 'avast' ],
		[ 'Ship.E', 'suggestion', false, 'avast' ],
	] );
} );
