import { ownMarkup, runEngine, vectors } from './run-engine';

// The attributes of core's blocks that the vectors rely on. The PHP engine reads them from WordPress.
const text = ( selector ) => ( { source: 'rich-text', selector } );
const ofImage = ( attribute ) => ( {
	source: 'attribute',
	selector: 'img',
	attribute,
} );
const DEFINITIONS = {
	'core/paragraph': { content: text( 'p' ) },
	'core/heading': { level: { default: 2 } },
	'core/image': {
		url: ofImage( 'src' ),
		alt: ofImage( 'alt' ),
		caption: text( 'figcaption' ),
	},
	'core/quote': { citation: text( 'cite' ) },
};
const run = ( vector ) => runEngine( vector, ( name ) => DEFINITIONS[ name ] );

it.each( vectors )( '$name', ( vector ) => {
	expect( run( vector ).findings ).toMatchObject( vector.findings );
} );

it.each( vectors.filter( ( { fixed } ) => fixed ) )(
	'fixing $name',
	( vector ) => {
		expect( run( vector ).fixedBlocks ).toEqual(
			ownMarkup( vector.fixed )
		);
	}
);
