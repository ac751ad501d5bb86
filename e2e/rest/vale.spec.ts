/** The checks that `convert` makes of Vale's rules, as the server takes them. */
import { API, expect, test } from '../support/fixtures';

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
