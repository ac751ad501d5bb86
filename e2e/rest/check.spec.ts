import { block, list, paragraph, post } from '../support/blocks';
import { CHECKED } from '../support/checks';
import { API, DOCUMENT, expect, test } from '../support/fixtures';

const CHECK = `${ API }/check`;
const texts = ( { body } ) => body.findings.map( ( { text } ) => text );

test.beforeEach( ( { site } ) => site.publishGuidelines( CHECKED ) );

test( 'content is checked, and a fix changes only the matched text', async ( {
	author,
} ) => {
	const odd =
		'<!--   wp:acme/card   {"a": "\\u0041"}  --><div  data-x=\'e-mail\'>WORD&#33;</div><!-- /wp:acme/card -->';
	const content = post(
		odd.replace( 'WORD', 'in order to' ),
		paragraph( 'very' ),
		list( '<b>E-mail</b>' )
	);
	const { body } = await author.post( CHECK, {
		content,
		title: 'By e-mail',
		fix: true,
	} );

	expect( body.findings[ 3 ] ).toEqual( {
		check: 'terms',
		level: 'required',
		block: 'core/list-item',
		path: [ 2, 0 ],
		text: 'E-mail',
		replacement: 'Email',
		message: 'Use “email”. No hyphen.',
	} );
	expect( body ).toMatchObject( {
		title: 'By email',
		content: post(
			odd.replace( 'WORD', 'to' ),
			paragraph( 'very' ),
			list( '<b>Email</b>' )
		),
		remaining: [ { text: 'very' } ],
	} );
} );

test( 'footnotes, and the attributes that a plugin names, are checked and fixed where they are stored', async ( {
	site,
	author,
} ) => {
	await site.reset( 'harbour-desk/harbour-desk' );
	await site.publishGuidelines( CHECKED );
	const content =
		'<!-- wp:harbour-desk/notice {"data":{"heading":"E-mail","key":"e-mail"}} /-->';
	const footnotes = '[{"content":"By <em>e-mail<\\/em>","id":"a"}]';
	const { id } = await site.createPost(
		{ content, meta: { footnotes } },
		'admin'
	);
	expect(
		( await author.post( CHECK, { content, footnotes, fix: true } ) ).body
	).toMatchObject( {
		findings: [ { text: 'E-mail' }, { field: 'footnotes', footnote: 'a' } ],
		content: content.replace( 'E-mail', 'Email' ),
		footnotes: footnotes.replace( 'e-mail', 'email' ),
		remaining: [],
	} );
	expect(
		texts( await site.as( 'admin' ).post( CHECK, { post: id } ) )
	).toEqual( [ 'E-mail', 'e-mail' ] );
} );

test( 'a fix leaves a text that the block also keeps in its comment', async ( {
	author,
} ) => {
	const content = block( 'acme/card', '<h3>E-mail us</h3>', {
		title: 'E-mail us',
	} );
	expect(
		( await author.post( CHECK, { content, fix: true } ) ).body
	).toMatchObject( { content, remaining: [ { text: 'E-mail' } ] } );
} );

test( 'a post is checked for those who may edit it, without what its author ignores', async ( {
	site,
	author,
} ) => {
	const { id } = await site.createPost( {
		content: paragraph( 'Very e-mail in order to' ),
		editor_guidelines_ignored: [ 'terms|very', 'terms|e-mail' ],
	} );
	expect( texts( await author.post( CHECK, { post: id } ) ) ).toEqual( [
		'e-mail',
		'in order to',
	] );
	expect(
		( await site.as( 'author2' ).post( CHECK, { post: id } ) ).status
	).toBe( 403 );
	expect( ( await author.post( CHECK, { post: 999999 } ) ).status ).toBe(
		404
	);
	expect( ( await author.post( CHECK, {} ) ).status ).toBe( 400 );
	expect(
		( await author.post( CHECK, { content: '', post_type: 'none' } ) )
			.status
	).toBe( 400 );
} );

test( 'a wrong check is refused by name; an unknown or failing one is kept and skipped', async ( {
	site,
	admin,
	author,
} ) => {
	await site.reset( 'broken-check' );
	const checks = [
		{ type: 'gone/type', anything: { at: [ 'all' ] } },
		{ type: 'test/broken' },
		{ type: 'terms', terms: [ { avoid: 'very' } ] },
	];
	const { id } = await site.publishGuidelines( { copy: { checks } } );
	expect( ( await site.guidelines() ).copy.checks ).toEqual( checks );
	expect( texts( await author.post( CHECK, { content: 'very' } ) ) ).toEqual(
		[ 'very' ]
	);

	const { body } = await admin.patch( `${ DOCUMENT }/${ id }`, {
		guideline_categories: { copy: { checks: [ { type: 'count' } ] } },
	} );
	expect( body.data ).toMatchObject( {
		status: 400,
		field: 'guideline_categories.copy.checks.0.max',
	} );
} );

test( 'wp guidelines check reports, fixes with a revision, and fails on a required finding', async ( {
	site,
	admin,
} ) => {
	const kept =
		'<!-- wp:html --><iframe src="/map"></iframe> C:\\new<!-- /wp:html -->';
	const { id } = await site.createPost(
		{ content: post( paragraph( '=E-mail. Two. Three.' ), kept ) },
		'admin'
	);
	const page = await site.createPost(
		{ content: paragraph( 'In order to' ) },
		'admin',
		'pages'
	);
	await site.wp(
		'post',
		'meta',
		'set',
		`${ page.id }`,
		'_wp_page_template',
		'of-a-former-theme.php'
	);
	const check = ( ...args ) => site.cli( [ 'guidelines', 'check', ...args ] );
	const saved = async () =>
		( await admin.get( `/wp/v2/posts/${ id }?context=edit` ) ).body.content
			.raw;

	const json = await check( '--format=json' );
	expect( json.code ).toBe( 1 );
	expect( JSON.parse( json.stdout ) ).toMatchObject( [
		{ post: id, check: 'length' },
		{ post: id, text: 'E-mail' },
		{ post: page.id },
	] );
	expect( ( await check( `${ id }`, '--format=csv' ) ).stdout ).toContain(
		`${ id },required,length,core/paragraph,0,'=E-mail. Two. Three.,,`
	);
	expect( await check( '--post_type=page' ) ).toMatchObject( {
		code: 0,
		stdout: expect.stringContaining( 'Findings: 1.' ),
	} );
	expect( await check( '999999' ) ).toMatchObject( {
		code: 1,
		stderr: expect.stringContaining( 'no post with the ID 999999' ),
	} );

	expect( ( await check( '--fix', '--dry-run' ) ).stdout ).toContain(
		'Would be fixed: 2.'
	);
	expect( await saved() ).toContain( 'E-mail' );
	expect( ( await check( '--fix' ) ).stdout ).toContain( 'Fixed: 2.' );
	expect( await saved() ).toBe(
		post( paragraph( '=Email. Two. Three.' ), kept )
	);
	expect(
		await site.php(
			`return $wpdb->get_col( "SELECT post_content FROM $wpdb->posts WHERE post_parent = ${ id } ORDER BY ID" );`
		)
	).toEqual( [ expect.stringContaining( 'E-mail' ), await saved() ] );
} );

test( 'a misspelt field of a check or a term is named in a warning', async ( {
	admin,
} ) => {
	const checks = [
		{ type: 'heading_order', levle: 'required' },
		{
			type: 'terms',
			level: 'required',
			terms: [ { avoid: 'a', us: 'b' } ],
		},
		{ type: 'gone/type', anything: true },
	];
	const { body } = await admin.patch( `${ DOCUMENT }/draft`, {
		guideline_categories: { site: { checks } },
	} );
	expect( body.warnings ).toEqual( [
		expect.stringContaining( 'site.checks.0.levle' ),
		expect.stringContaining( 'site.checks.1.terms.0.us' ),
	] );
} );

test( 'wp guidelines check reads well in 80 columns', async ( { site } ) => {
	const note =
		'The hyphen went out of use long ago, and our readers search for the word without it.';
	await site.reset();
	await site.publishGuidelines( {
		copy: {
			checks: [
				{
					type: 'terms',
					terms: [ { avoid: 'e-mail', use: 'email', note } ],
				},
			],
		},
	} );
	const first = await site.createPost( {
		title: 'Tides &amp; e-mail',
		content: post( paragraph( 'Fine.' ), paragraph( 'E-mail us.' ) ),
	} );
	const second = await site.createPost( {
		title: '潮'.repeat( 50 ),
		content: paragraph( 'By e-mail.' ),
	} );
	const { stdout } = await site.cli( [
		'guidelines',
		'check',
		'--fix',
		'--dry-run',
	] );
	const [ one, two, summary ] = stdout.split( '\n\n' );
	expect( one.split( '\n' ) ).toEqual( [
		`#${ first.id } Tides & e-mail`,
		...[
			'title: “e-mail” → “email”',
			'block 2 (paragraph): “E-mail” → “Email”',
		].flatMap( ( detail ) => [
			expect.stringMatching( /^ {2}warning {5}\S.{50,65}$/ ),
			expect.stringMatching( /^ {14}\S.* without it\.$/ ),
			`              ${ detail } (would be fixed)`,
		] ),
	] );
	expect( one.replace( /\s+/g, ' ' ) ).toContain( note );
	expect( two ).toMatch(
		new RegExp( `^#${ second.id } 潮{36,38}\\n +潮+\\n` )
	);
	expect( summary ).toContain( 'Findings: 3. Would be fixed: 3.' );
} );
