import { applicableGuidelines } from '../../src/guidelines/applicable';
import { declaresContent } from '../../src/guidelines/content-role';
import { toEntries } from '../../src/guidelines/entries';
import { showsImage } from '../../src/guidelines/shows-image';

describe( 'what applies to a block', () => {
	const entries = toEntries( {
		images: {
			label: 'Images',
			guidelines: 'Daylight.',
			post_types: [ 'post' ],
		},
		blocks: {
			'core/list': { guidelines: 'Parallel.' },
			'core/quote': {
				guidelines: ' ',
				variants: { 'style:plain': { guidelines: 'Rarely.' } },
			},
		},
	} );
	const texts = ( facts ) =>
		applicableGuidelines(
			entries,
			{ variants: [], parents: [], showsImage: false, ...facts },
			( name ) => name
		).map( ( { guidelines } ) => guidelines );

	it( 'names a rule once, however deep the nesting', () => {
		expect(
			texts( {
				name: 'core/list',
				parents: [ 'core/list', 'core/list' ],
			} )
		).toEqual( [ 'Parallel.' ] );
	} );

	it( 'has a variant’s rule even when the block has no text', () => {
		expect(
			texts( { name: 'core/quote', variants: [ 'style:plain' ] } )
		).toEqual( [ 'Rarely.' ] );
	} );

	it( 'keeps a category to its post types', () => {
		expect( texts( { showsImage: true, postType: 'post' } ) ).toEqual( [
			'Daylight.',
		] );
		expect( texts( { showsImage: true, postType: 'page' } ) ).toEqual( [] );
	} );
} );

it.each( [
	[ { supports: { contentRole: true } }, true ],
	[ { attributes: { a: {}, b: { role: 'content' } } }, true ],
	[ { attributes: { a: { __experimentalRole: 'content' } } }, true ],
	[ { attributes: { a: { role: 'local' } } }, false ],
	[ {}, false ],
] )( 'a block type like %j holds content: %s', ( type, expected ) => {
	expect( declaresContent( type ) ).toBe( expected );
} );

it.each( [
	[ 'core/cover', { url: 'a.jpg', backgroundType: 'image' }, true ],
	[ 'core/cover', { url: 'a.mp4', backgroundType: 'video' }, false ],
	[ 'core/media-text', { mediaType: 'image' }, true ],
	[ 'other/card', { photo: 'a.jpg' }, true ],
	[
		'other/card',
		{ text: { text: 'An \uFFFC', toString: () => 'An <img src="a.jpg">' } },
		true,
	],
	[ 'other/card', { text: 'An <img src="a.jpg"> inline' }, true ],
	[ 'other/card', { text: 'Words' }, false ],
] )( '%s with %j shows an image: %s', ( name, attributes, expected ) => {
	const type = {
		attributes: {
			photo: { source: 'attribute', selector: 'figure > img' },
			text: { source: 'rich-text', selector: 'p' },
		},
	};
	expect( showsImage( name, attributes, type ) ).toBe( expected );
} );
