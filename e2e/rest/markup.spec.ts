import { writeFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import path from 'node:path';
import fc from 'fast-check';
import { expect, test } from '../support/fixtures';
import { FUZZ } from '../support/fuzz';

// The source is not an ES module to Node, so it cannot be imported by name from one.
const load = createRequire( import.meta.url );
const { TANGLES, toHtml } = load( '../../test/guidelines/markup-html.ts' );
const vectors = load( '../../test/guidelines/markup-vectors.json' );

/** What the public block would show, less what the vectors leave out. */
async function inPhp( site, texts ) {
	const file = path.join( site.home, 'texts.json' );
	await writeFile( file, JSON.stringify( texts ) );
	const pages = await site.php(
		`return array_map( 'EditorGuidelines\\Block\\Passages::write', json_decode( file_get_contents( '${ file }' ) ) );`
	);
	return pages.map( ( html ) =>
		html
			.replace( / dir="auto"|<\/?div[^>]*>/g, '' )
			.replaceAll( '&#091;', '[' )
			.replaceAll( '&#039;', "'" )
			.replaceAll( '&quot;', '"' )
	);
}

test( 'the public block formats the vectors as the editor does @smoke', async ( {
	site,
} ) => {
	expect(
		await inPhp(
			site,
			vectors.map( ( [ text ] ) => text )
		)
	).toEqual( vectors.map( ( [ , html ] ) => html ) );
} );

test( 'both languages agree on generated texts, and on tangles of marks', async ( {
	site,
} ) => {
	const piece = fc.constantFrom(
		...'*_~`[]()<>!\\|#-:"“”’é海🌊a1. \t\n\u00A0',
		...[
			'**',
			'~~',
			'\n\n',
			'\n- ',
			'\n  ',
			'\n• ',
			'\n2. ',
			'\n> ',
			'\n## ',
			'\n```',
			'\n---\n',
			'|\n|-:|\n|',
			'](',
			'https://a.b/',
			' word',
		]
	);
	const texts = [
		...fc.sample(
			fc.string( { unit: piece, maxLength: 40, size: 'max' } ),
			{ ...FUZZ, numRuns: FUZZ.numRuns * 10 }
		),
		...TANGLES,
	];
	// WordPress cleans addresses in its own way.
	const comparable = ( html ) => html.replace( / href="[^"]*"/g, '' );
	const pages = await inPhp( site, texts );
	expect(
		texts
			.map( ( text, n ) => [
				text,
				comparable( pages[ n ] ),
				comparable( toHtml( text ) ),
			] )
			.filter( ( [ , php, ts ] ) => php !== ts )
			.slice( 0, 5 )
			.map( ( row ) => row.map( ( text ) => text.slice( 0, 400 ) ) )
	).toEqual( [] );
} );

test( 'a category’s headings fit under its own', async ( { site } ) => {
	await site.publishGuidelines( {
		copy: { guidelines: '# A\n### B', public: true },
	} );
	const headings = async ( attributes ) =>
		(
			await site.createPost(
				{
					content: `<!-- wp:editor-guidelines/guidelines ${ JSON.stringify(
						attributes
					) } /-->`,
				},
				'admin'
			)
		).content.rendered.match( /(?<=<)h\d/g );
	expect( await headings( { level: 2 } ) ).toEqual( [ 'h2', 'h3', 'h4' ] );
	expect( await headings( { level: 5 } ) ).toEqual( [ 'h5', 'h6', 'h6' ] );
	expect( await headings( { showHeadings: false } ) ).toEqual( [
		'h2',
		'h3',
	] );
} );
