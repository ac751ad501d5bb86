import { loadAllLists, runAsEditor, vectors } from './run-engine';

// The attributes of core's blocks that the vectors rely on. The PHP engine reads them from WordPress.
const text = ( selector ) => ( { source: 'rich-text', selector } );
const ofImage = ( attribute ) => ( {
	source: 'attribute',
	selector: 'img',
	attribute,
} );
const label = { role: 'content' };
const DEFINITIONS = {
	'core/paragraph': { content: text( 'p' ) },
	'core/heading': {
		level: { default: 2 },
		content: text( 'h1,h2,h3,h4,h5,h6' ),
	},
	'core/group': {},
	'core/more': { customText: label },
	'core/navigation-link': { label, url: label },
	'core/search': { label, buttonText: label },
	'core/image': {
		url: ofImage( 'src' ),
		alt: ofImage( 'alt' ),
		caption: text( 'figcaption' ),
	},
	'core/quote': { citation: text( 'cite' ) },
};
const run = ( vector ) =>
	runAsEditor( vector, ( name ) => DEFINITIONS[ name ] );

beforeAll( loadAllLists );

it.each( vectors )( '$name', async ( vector ) => {
	expect( ( await run( vector ) ).findings ).toMatchObject( vector.findings );
} );

it.each( vectors.filter( ( { fixed } ) => fixed ) )(
	'fixing $name',
	async ( vector ) => {
		const { findings, ...stored } = await run( {
			...vector,
			guidelines: {},
			content: vector.fixed,
		} );
		expect( await run( vector ) ).toMatchObject( stored );
	}
);
