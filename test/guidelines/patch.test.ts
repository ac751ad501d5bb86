import { entryPatch, isSameEntry } from '../../src/guidelines/patch';
import { uniqueSlug } from '../../src/guidelines/slug';

it( 'a patch holds the whole entry, with null for what went', () => {
	const old = {
		guidelines: 'Old',
		checks: [ { type: 'x' } ],
		variants: {
			'style:a': { guidelines: 'A' },
			'style:b': { guidelines: 'B' },
		},
	};
	expect(
		entryPatch(
			'core/button',
			{
				guidelines: 'New',
				checks: [],
				variants: { 'style:a': { guidelines: 'A' } },
			},
			[ old ]
		)
	).toEqual( {
		guidelines: 'New',
		checks: null,
		only_in: null,
		not_in: null,
		variants: { 'style:a': { guidelines: 'A' }, 'style:b': null },
	} );
} );

it( 'a blank field is the same as none', () => {
	expect(
		isSameEntry( 'copy', { guidelines: '', public: false, post_types: [] } )
	).toBe( true );
	expect( isSameEntry( 'copy', { guidelines: '', public: true } ) ).toBe(
		false
	);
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
