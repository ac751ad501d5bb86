import { cp, readFile, readdir, rm, writeFile } from 'node:fs/promises';
import path from 'node:path';
import fc from 'fast-check';
import { ROOT } from '../../tools/project.mjs';
import { downloadWordPress } from '../../tools/site/download.mjs';
import { ALL_CHECKS } from '../support/engines';
import { API, DOCUMENT, expect, test } from '../support/fixtures';
import { FUZZ } from '../support/fuzz';

async function run( site, cases ) {
	const file = path.join( site.home, 'cases.json' );
	await writeFile( file, JSON.stringify( cases ) );
	return JSON.parse(
		await site.wp(
			'eval-file',
			path.join( ROOT, 'e2e/support/round-trip.php' ),
			file
		)
	);
}

const piece = fc.constantFrom(
	...'word|Two words|é|😀|語|=1+1|-|+|@|\'|"|,|;|\\|\\#|<b>|&|# Copy|## Blocks|\n### Lists\n|\n###### Deep\n|\n#### style:x\n|\n```\n|~~~~|```|---|===|<!-- not imported -->|sep=;|0| |\t|\n|\n\n|\n    '.split(
		'|'
	)
);
const raw = fc
	.array( piece, { maxLength: 8 } )
	.map( ( parts ) => parts.join( '' ) );
// Only JSON keeps the white space at the ends of a text or a line.
const text = raw
	.map( ( value ) => value.replace( /[ \t]+$/gm, '' ).trim() )
	.filter( Boolean );
const guidelines = ( value, more = {} ) =>
	fc.record( {
		copy: fc.record( { guidelines: value, ...more } ),
		other: fc.record( {
			label: fc.constantFrom(
				'Reviews',
				'Copy',
				'Blocks',
				'Heading',
				'2027',
				'other'
			),
			guidelines: value,
		} ),
		blocks: fc.dictionary(
			fc.constantFrom( 'core/heading', 'core/spacer', 'acme/card' ),
			fc.record(
				{
					guidelines: value,
					variants: fc.record( {
						'style:plain': fc.record( { guidelines: value } ),
					} ),
				},
				{ requiredKeys: [] }
			)
		),
	} );

test( 'an export comes back identical, in each format for what that format holds', async ( {
	site,
} ) => {
	const term = fc.record(
		{ avoid: text, use: text, note: text, match_case: fc.constant( true ) },
		{ requiredKeys: [ 'avoid' ] }
	);
	const terms = fc
		.array( term, { minLength: 1, maxLength: 4 } )
		.map( ( list ) => [
			{
				type: 'terms',
				level: 'required',
				terms: list.map( ( item, n ) => ( {
					...item,
					avoid: item.avoid + n,
				} ) ),
			},
		] );
	const formats = {
		json: guidelines( raw, {
			checks: fc.constant( ALL_CHECKS.copy.checks ),
			public: fc.boolean(),
			label: raw,
		} ),
		markdown: guidelines( text ),
		csv: fc.record( {
			copy: fc.record( { checks: terms } ),
			blocks: fc.record( {
				'core/list': fc.record( { checks: terms } ),
			} ),
		} ),
	};
	for ( const [ format, arbitrary ] of Object.entries( formats ) ) {
		const cases = fc
			.sample( arbitrary, FUZZ )
			.map( ( sample ) => ( { format, guidelines: sample } ) );
		( await run( site, cases ) ).forEach(
			( { before, after, refused }, n ) =>
				expect(
					refused ?? after,
					JSON.stringify( cases[ n ] )
				).toEqual( before )
		);
	}
} );

test( 'a damaged file is read or refused, and never crashes a reader', async ( {
	site,
} ) => {
	const files = await Promise.all(
		( await readdir( 'e2e/fixtures' ) )
			.filter( ( name ) => /\.(json|md|csv)$/.test( name ) )
			.map( async ( name ) => [
				name.split( '.' ).pop(),
				await readFile( `e2e/fixtures/${ name }` ),
			] )
	);
	const insert = fc.oneof(
		piece.map( ( part ) => [ ...Buffer.from( part ) ] ),
		fc.array( fc.nat( 255 ), { maxLength: 2 } )
	);
	const cases = fc
		.sample(
			fc.tuple(
				fc.constantFrom( ...files ),
				fc.array( fc.tuple( fc.nat(), fc.nat( 12 ), insert ), {
					maxLength: 3,
				} )
			),
			FUZZ
		)
		.map( ( [ [ format, file ], edits ] ) => {
			const bytes = [ ...file ];
			edits.forEach( ( [ at, count, added ] ) =>
				bytes.splice( at % bytes.length, count, ...added )
			);
			return { format, hex: Buffer.from( bytes ).toString( 'hex' ) };
		} );
	expect(
		new Set(
			( await run( site, cases ) ).map( ( { refused } ) => !! refused )
		)
	).toEqual( new Set( [ true, false ] ) );
} );

test( 'WordPress’s own export and import carry everything, and never leave two documents', async ( {
	site,
	admin,
	author,
} ) => {
	await cp(
		path.join( await downloadWordPress(), 'wordpress-importer' ),
		site.content( 'plugins/wordpress-importer' ),
		{ recursive: true }
	);
	const bodies = [
		` <B>x</B><br> ]]> \\ \u0001 ${ site.url }/a\r\n`,
		'<script>a</script> & b',
	];
	await site.publishGuidelines( {
		...ALL_CHECKS,
		site: { guidelines: bodies[ 0 ] },
	} );
	await admin.patch( `${ DOCUMENT }/draft`, {
		guideline_categories: { images: { guidelines: 'Drafted.' } },
	} );
	for ( const content of bodies ) {
		await author.post( `${ API }/library`, {
			title: 'Same',
			content,
			guideline_type: 'plan',
			categories: [ 'a' ],
		} );
	}
	const state = async () => [
		await site.guidelines(),
		( await admin.get( `${ DOCUMENT }/draft` ) ).body.guideline_categories,
		(
			await author.get(
				`${ API }/library?_fields=title,content,status,categories,guideline_type,author`
			)
		).body
			.map( ( item ) => JSON.stringify( item ) )
			.sort(),
	];
	const before = await state();
	const file = path.join( site.home, 'export.xml' );
	await rm( file, { force: true } );
	await site.wp(
		'export',
		`--dir=${ site.home }`,
		'--filename_format=export.xml'
	);

	await site.reset( 'wordpress-importer/wordpress-importer' );
	for ( const round of [ 'into an empty site', 'again' ] ) {
		await site.wp( 'import', file, '--authors=create' );
		expect( await state(), round ).toEqual( before );
	}
	expect(
		await site.php(
			`return $wpdb->get_var( "SELECT COUNT(*) FROM $wpdb->posts WHERE post_type = 'editor_guideline'" );`
		)
	).toBe( '3' );
} );
