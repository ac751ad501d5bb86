import { checksOf, switchRule } from '../../src/manage/house-style/rules';

const RULE = 'serial_comma';
const ALWAYS = { type: 'mechanics', rule: RULE, style: 'always' };
const OPINION = { only_in: { category: [ 'opinion' ] } };

const entriesOf = ( entries ): any => new Map( Object.entries( entries ) );
const turn = ( entries, isOn ) =>
	Object.fromEntries(
		switchRule( entriesOf( entries ), 'copy', RULE, isOn )
	);

test( 'turning a rule off reaches every category, and one check comes back on', () => {
	const never = { ...ALWAYS, style: 'never' };
	expect(
		turn(
			{ copy: { checks: [ never ] }, commas: { checks: [ ALWAYS ] } },
			false
		)
	).toEqual( {
		copy: [],
		commas: [ { ...ALWAYS, off: true } ],
	} );
	const off = ( check ) => ( { checks: [ { ...check, off: true } ] } );
	expect(
		turn( { copy: {}, commas: off( ALWAYS ), lists: off( never ) }, true )
	).toEqual( { commas: [ ALWAYS ] } );
} );

test( 'a check for a block, a section or a post type is not the site’s rule', () => {
	const entries = {
		copy: {},
		site: {
			checks: [
				{ ...ALWAYS, ...OPINION },
				{ ...ALWAYS, post_types: [ 'page' ] },
			],
		},
		opinion: { ...OPINION, checks: [ { ...ALWAYS } ] },
		'core/heading': { checks: [ { ...ALWAYS } ] },
	};
	expect( checksOf( entriesOf( entries ), 'copy', RULE ) ).toEqual( [] );
	expect( turn( entries, true ) ).toEqual( { copy: [ ALWAYS ] } );
} );
