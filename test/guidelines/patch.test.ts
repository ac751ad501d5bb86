import { entryPatch } from '../../src/guidelines/patch';
import { uniqueSlug } from '../../src/guidelines/slug';

it( 'a patch holds only what changed, with null for what went', () => {
	const variants = {
		'style:a': { guidelines: 'A' },
		'style:b': { guidelines: 'B' },
	};
	expect(
		entryPatch(
			{
				guidelines: 'Old',
				public: true,
				checks: [ { type: 'x' } ],
				variants,
			},
			{
				guidelines: 'New',
				public: false,
				checks: [ { type: 'x' } ],
				post_types: [],
				variants: { 'style:a': { guidelines: 'A' } },
			}
		)
	).toEqual( {
		guidelines: 'New',
		public: null,
		variants: { 'style:b': null },
	} );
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
