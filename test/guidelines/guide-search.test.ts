import {
	findWords,
	indexGuide,
	matchingLines,
} from '../../src/guidelines/guide-search';

const text = [
	'Read [this](https://example.com/moorings) first.',
	'## Lists\nA comma ends an item. Never a semicolon.',
	'## Commas\nUse the serial **comma**.',
	'## Orders\nA command is short.',
].join( '\n\n' );
const search = ( words ) =>
	indexGuide(
		[ { key: 'a', id: 'a', label: 'Punctuation', text } ],
		[ { id: 'a', level: 'warning', avoid: 'whitelist', use: 'allowlist' } ]
	)( words ).map( ( { term, section } ) => term?.avoid ?? section.heading );

describe( 'searching the guide', () => {
	it.each( [
		[ 'comma', [ 'Commas', 'Lists', 'Orders' ] ],
		[ 'serial comma', [ 'Commas' ] ],
		[ 'WHITELIST', [ 'whitelist' ] ],
		[ 'allowlist', [ 'whitelist' ] ],
		[ 'list', [ 'Lists', 'whitelist' ] ],
		[ 'punctuation semicolon', [ 'Lists' ] ],
		[ 'moorings', [] ],
	] )( 'for %s gives the best first', ( words, found ) => {
		expect( search( words ) ).toEqual( found );
	} );

	it( 'shows the part of a long line that matches, without marks', () => {
		const [ line, ...others ] = matchingLines(
			{
				heading: 'A',
				text: `# A\nFirst.\n${ 'tide '.repeat(
					99
				) }**buoy** ${ 'tide '.repeat( 99 ) }`,
			},
			'buoy'
		);
		expect( line ).toMatch( /^…(tide ){5,10}buoy( tide){10,25}…$/ );
		expect( others ).toEqual( [] );
	} );

	it( 'marks words whatever their case and accents', () => {
		expect( findWords( '⛵🌊 Cafe\u0301, don’t', "café don't" ) ).toEqual( [
			[ 4, 9 ],
			[ 11, 16 ],
		] );
	} );
} );
