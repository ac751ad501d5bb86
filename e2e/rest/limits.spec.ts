/** Large input, on a site that has 128 MB of memory. */
import { block, group, heading, paragraph } from '../support/blocks';
import { CHECKED } from '../support/checks';
import { API, DOCUMENT, expect, test } from '../support/fixtures';

const CHECK = `${ API }/check`;
const MB = 1024 * 1024;
const texts = ( { body } ) => body.findings.map( ( { text } ) => text );
const fill = ( unit, size = 5 * MB - 100 ) =>
	unit.repeat( Math.floor( size / Buffer.byteLength( unit ) ) );
const times = ( count, make ) =>
	Array.from( { length: count }, ( _, n ) => make( n ) );

test( 'content just inside the limits is checked, and past them is refused by name', async ( {
	site,
	author,
} ) => {
	await site.publishGuidelines( CHECKED );
	const nested = ( depth ) =>
		Array.from( { length: depth - 1 } ).reduce(
			( inner ) => group( undefined, inner ),
			paragraph( 'very' )
		);
	expect(
		( await author.post( CHECK, { content: nested( 100 ) } ) ).body
			.findings[ 0 ].path
	).toHaveLength( 100 );
	expect(
		await author.post( CHECK, { content: nested( 101 ) } )
	).toMatchObject( {
		status: 400,
		body: { data: { field: 'content', limit: 100 } },
	} );

	for ( const content of [
		fill( paragraph( 'Some <b>plain</b> words here.' ) ),
		fill( 'plain words ' ),
		fill( '語' ),
	] ) {
		expect(
			texts(
				await author.post( CHECK, {
					content: `${ content } very`,
					fix: true,
				} )
			)
		).toEqual( [ 'very' ] );
	}
	expect(
		await author.post( CHECK, { content: 'x'.repeat( 5 * MB + 1 ) } )
	).toMatchObject( {
		status: 413,
		body: { data: { field: 'content', limit: 5 * MB } },
	} );
	expect(
		await author.post( CHECK, { content: fill( 'very ' ) } )
	).toMatchObject( { status: 400, body: { data: { field: 'findings' } } } );
} );

test( 'markup too dense for the memory is refused, and never ends the request', async ( {
	site,
	author,
} ) => {
	await site.publishGuidelines( {
		...CHECKED,
		site: {
			checks: [
				{ type: 'heading_order' },
				{ type: 'length', unit: 'words', min: 1 },
			],
		},
	} );
	const table = ( size ) =>
		block(
			'table',
			`<table><tr>${ fill(
				'<td>12</td>',
				size
			) }<td>very</td></tr></table>`
		);
	expect(
		texts( await author.post( CHECK, { content: table( 3 * MB ) } ) )
	).toEqual( [ 'very' ] );

	for ( const unit of [
		'<td>12</td>',
		'<p>a',
		'<b>',
		'<a>a</a>',
		'&lt;a',
		'a\n\n',
		'<h2>a</h2>',
		heading( 'A' ),
		'<!-- wp:a -->a<!-- /wp:a -->',
	] ) {
		for ( const fix of [ false, true ] ) {
			const { status, body } = await author.post( CHECK, {
				content: fill( unit ),
				fix,
			} );
			expect(
				status === 200 ? 'checked' : body.code,
				`${ unit }, fix: ${ fix }`
			).toMatch( /^(checked|editor_guidelines_too_large)$/ );
		}
	}
} );

test( 'memory does not grow with the number of paragraphs in a block', async ( {
	site,
} ) => {
	await site.publishGuidelines( CHECKED );
	const [ count, peak ] = await site.php( `
		$state = new EditorGuidelines\\Checks\\PostState();
		$state->texts['content'] = str_repeat( "a\\n\\n", 500000 ) . 'very';
		$before = memory_get_peak_usage();
		return array( count( $state->findings( array(), true ) ), memory_get_peak_usage() - $before );` );
	expect( count ).toBe( 1 );
	expect( peak ).toBeLessThan( 16 * MB );
} );

test( 'no long stretch of text or markup hides a finding', async ( {
	site,
	author,
} ) => {
	await site.publishGuidelines( CHECKED );
	const long = ( unit ) => fill( unit, 1.2 * MB );
	for ( const stretch of [
		`https://example.com/${ long( 'a' ) }`,
		`https://example.com/${ long( 'a.' ) }`,
		`<!-- ${ long( 'a' ) } -->`,
		`<script>${ long( 'a' ) }</script>`,
		`<img alt="A boat" src="data:${ long( 'a' ) }">`,
		long( 'a' ),
		long( ' ' ),
	] ) {
		const { body } = await author.post( CHECK, {
			content: paragraph( `${ stretch } very` ),
		} );
		expect(
			body.findings?.map( ( { text } ) => text ),
			stretch.slice( 0, 30 )
		).toContain( 'very' );
	}
	// Where PCRE does give up, that is no pass.
	const refusal = await site.php( `
		ini_set( 'pcre.jit', '0' );
		ini_set( 'pcre.backtrack_limit', '1000' );
		$state = new EditorGuidelines\\Checks\\PostState();
		$state->texts['content'] = '<!-- ' . str_repeat( 'a-', 9000 ) . ' --> very';
		return EditorGuidelines\\Problem::guard( array( $state, 'findings' ) )()->get_error_code();` );
	expect( refusal ).toBe( 'editor_guidelines_too_large' );
} );

test( 'patterns that multiply are refused, and do not run on', async ( {
	site,
	author,
} ) => {
	await site.publishGuidelines( CHECKED );
	const content = await site.php( `
		$content = '${ paragraph( 'Fine. '.repeat( 200 ) ) }';
		for ( $level = 0; $level < 12; $level++ ) {
			$id      = wp_insert_post( array( 'post_type' => 'wp_block', 'post_status' => 'publish', 'post_content' => $content ) );
			$content = str_repeat( "<!-- wp:block {\\"ref\\":$id} /-->", 10 );
		}
		return $content;` );
	expect(
		( await author.post( CHECK, { content } ) ).body.data
	).toMatchObject( { status: 413, field: 'patterns' } );
} );

test( 'findings about the whole post count towards the limit', async ( {
	site,
	author,
} ) => {
	await site.publishGuidelines( {
		blocks: { 'core/paragraph': { checks: [ { type: 'count', max: 1 } ] } },
	} );
	const check = ( count ) =>
		author.post( CHECK, { content: paragraph( 'A' ).repeat( count ) } );
	expect( texts( await check( 20001 ) ) ).toHaveLength( 20000 );
	expect( ( await check( 90000 ) ).body.data ).toMatchObject( {
		status: 400,
		field: 'findings',
		limit: 20000,
	} );
} );

test( 'History lists versions that hold 20,000 terms each', async ( {
	site,
	admin,
} ) => {
	const copy = ( first ) => ( {
		copy: {
			checks: [
				{
					type: 'terms',
					terms: times( 20000, ( n ) => ( {
						avoid: `old${ first + n }`,
						use: 'new',
						note: 'House style.',
					} ) ),
				},
			],
		},
	} );
	const route = `${ DOCUMENT }/${
		( await site.publishGuidelines( copy( 0 ) ) ).id
	}`;
	for ( let first = 1; first < 10; first++ ) {
		await site.must(
			admin.patch( route, { guideline_categories: copy( first ) } )
		);
	}
	const { body } = await admin.get( `${ route }/revisions` );
	expect(
		body.map(
			( version ) =>
				version.guideline_categories.copy.checks[ 0 ].terms[ 0 ].avoid
		)
	).toEqual( times( 10, ( n ) => `old${ 9 - n }` ) );
} );

test( 'a page of History that would not fit in memory is refused, and the advice works', async ( {
	site,
	admin,
} ) => {
	const blocks = ( version ) =>
		Object.fromEntries(
			times( 900, ( n ) => [
				`test/b${ n }`,
				{ guidelines: `${ version }`.padEnd( 5000, 'x' ) },
			] )
		);
	const { id } = await site.publishGuidelines( { blocks: blocks( 1 ) } );
	const route = `${ DOCUMENT }/${ id }`;
	for ( let version = 2; version <= 10; version++ ) {
		await site.must(
			admin.patch( `${ route }?_fields=id`, {
				guideline_categories: { blocks: blocks( version ) },
			} )
		);
	}

	expect( ( await admin.get( `${ route }/revisions` ) ).body.data ).toEqual( {
		status: 413,
		field: 'per_page',
		limit: 128 * MB,
	} );
	expect(
		( await admin.get( `${ route }/revisions?per_page=2` ) ).body
	).toHaveLength( 2 );
	expect(
		( await admin.get( `${ route }/revisions?_fields=version` ) ).body
	).toEqual( times( 10, ( n ) => ( { version: 10 - n } ) ) );
} );

test( 'a file that is mostly blank or unknown is read, with a short list of warnings', async ( {
	admin,
} ) => {
	const unknown = Object.fromEntries(
		times( 200000, ( n ) => [ `k${ n }`, 0 ] )
	);
	for ( const [ route, text, warnings ] of [
		[ 'import?filename=a.csv', `avoid,use\ncaf\xE9,x${ fill( '\n' ) }`, 1 ],
		[ 'import?filename=a.md', `## Copy\nCaf\xE9.${ fill( '\n' ) }`, 1 ],
		[
			'import/terms?',
			`avoid,use${ ','.repeat( 30 ) }\n${ times(
				20000,
				( n ) => `a${ n }${ ',b'.repeat( 31 ) }\n`
			).join( '' ) }`,
			201,
		],
		[
			'import?filename=a.json',
			JSON.stringify( { guideline_categories: { copy: unknown } } ),
			201,
		],
		[
			'import?filename=a.json',
			JSON.stringify( { guideline_categories: {}, ...unknown } ),
			201,
		],
	] ) {
		const { body } = await admin.post(
			`${ API }/${ route }&dry_run=1`,
			Buffer.from( text, 'latin1' )
		);
		expect( body.warnings, text.slice( 0, 40 ) ).toHaveLength( warnings );
	}
} );
