import { differences, isSameEntry } from '../../src/guidelines/patch';
import { uniqueSlug } from '../../src/guidelines/slug';

it( 'an earlier state is sent as the fields that differ, with null for those that it lacks', () => {
	const variants = { 'style:a': { guidelines: 'A' } };
	expect(
		differences(
			{ guidelines: 'New', checks: [ { type: 'x' } ], variants },
			{ guidelines: 'Old', checks: [], variants: { ...variants } }
		)
	).toEqual( { guidelines: 'Old', checks: null } );
} );

it( 'a blank field is the same as none', () => {
	expect(
		isSameEntry( { guidelines: '', public: false, post_types: [] } )
	).toBe( true );
	expect( isSameEntry( { guidelines: '', public: true } ) ).toBe( false );
} );

it.each( [
	[ 'Boat reviews!', 'boat-reviews' ],
	[ 'Copy', 'copy-2' ],
	[ 'Blocks', 'blocks-2' ],
	[ '2027', 'category-2027' ],
	[ '⛵', 'category' ],
	[ '表記', '表記' ],
] )( 'a category called %s gets the key %s', ( label, slug ) => {
	expect( uniqueSlug( label, ( taken ) => taken === 'copy' ) ).toBe( slug );
} );
