/** Style guides in prose, as Markdown or as the pages that `convert` makes. */
import { writeFile } from 'node:fs/promises';
import path from 'node:path';
import { API, expect, test } from '../support/fixtures';

const converted = ( pages, more = {} ) =>
	JSON.stringify( {
		editor_guidelines_guide: 1,
		pages: pages.map( ( [ file, title, markdown ] ) => ( {
			path: file,
			title,
			markdown,
		} ) ),
		...more,
	} );
const send = async ( admin, bytes, query = 'dry_run=1', name = 'guide.md' ) =>
	(
		await admin.post(
			`${ API }/import?filename=${ name }&${ query }`,
			Buffer.from( bytes )
		)
	).body;
const texts = ( { changes } ) =>
	Object.fromEntries(
		changes.map( ( { id, after } ) => [
			after.label ?? id,
			after.guidelines,
		] )
	);
const labels = ( result ) => Object.keys( texts( result ) );
const times = ( count, make ) =>
	Array.from( { length: count }, ( _, n ) => make( n ) );
const word = ( n ) =>
	`${ String.fromCharCode( 97 + Math.floor( n / 20 ) ) }word${ n }`;

test( 'pages become categories in order, nothing is lost, and neither a second import nor an export changes anything @smoke', async ( {
	admin,
} ) => {
	const file = converted( [
		[
			'voice/start.md',
			'Overview',
			'Be warm.\n\n## Lists\n\nKeep them short.\n\n### Order\n\nBest first.',
		],
		[ 'web/start.md', 'Overview', '## Bulleted lists\n\nNo full stops.' ],
		[ 'c.md', undefined, '# C++\n\n```\none \n```' ],
		[ 'd.md', 'C', 'Two.\n\n```\n## After\n\nThree.' ],
		[ '03-house-names.md', undefined, 'No headings.' ],
		[ 'images.md', 'Images', 'Credit them.' ],
		[ 'more.md', 'Images', 'Crop them.' ],
		[ 'buttons.md', 'Buttons', 'Start with a verb.' ],
	] );
	const result = await send( admin, file, '', 'anything.docx' );
	expect( Object.entries( texts( result ) ) ).toEqual( [
		[
			'Overview (Voice)',
			'Be warm.\n\n## Lists\n\nKeep them short.\n\n### Order\n\nBest first.',
		],
		[ 'Overview (Web)', '## Bulleted lists\n\nNo full stops.' ],
		[ 'C++', '```\none\n```' ],
		[ 'C', 'Two.\n\n\\```\n## After\n\nThree.' ],
		[ 'House names', 'No headings.' ],
		[ 'Images', 'Credit them.\n\nCrop them.' ],
		[ 'Buttons', 'Start with a verb.' ],
		[
			'core/list',
			'## Lists\n\nKeep them short.\n\n### Order\n\nBest first.\n\n## Bulleted lists\n\nNo full stops.',
		],
		[ 'core/button', 'Start with a verb.' ],
	] );
	expect( result.warnings ).toEqual( [
		expect.stringMatching( /^d.md: Line 3: .*never closed/ ),
	] );
	expect( ( await send( admin, file ) ).changes ).toEqual( [] );

	const { content } = ( await admin.get( `${ API }/export?format=markdown` ) )
		.body;
	expect( content ).toContain(
		'Be warm.\n\n### Lists\n\nKeep them short.\n\n#### Order'
	);
	expect( ( await send( admin, content, 'mode=replace' ) ).changes ).toEqual(
		[]
	);
} );

test( 'a lone file is one page or a whole guide', async ( { admin } ) => {
	const chapters = '## Voice\n\nWarm.\n\n## Dates\n\n### Years\n\nIn full.';
	for ( const [ text, expected ] of [
		[ 'Just words.', [ 'Guide' ] ],
		[
			`---\ntitle: "Basics: a start"\n---\n${ chapters }`,
			[ 'Basics: a start' ],
		],
		[
			`---\ntitle: Basics | Harbour style guide\n---\n# Basics\n${ chapters }`,
			[ 'Basics' ],
		],
		[
			`---\ntitle: Harbour style guide\n---\n${ chapters }`,
			[ 'Voice', 'Dates' ],
		],
		[
			'---\ntitle: Ours\n---\n# Voice\nWarm.\n# Dates\nShort.',
			[ 'Voice', 'Dates' ],
		],
		[
			`First.\n\n# Ours\n\n${ chapters }`,
			[ 'Additional', 'Voice', 'Dates' ],
		],
		[
			'## button\nA.\n## copy\nB.\n## email\nC.\n## fax\nD.\n## file\nE.\n## web\nF.',
			[ 'button', 'copy', 'email', 'fax', 'file', 'web' ],
		],
	] ) {
		expect( labels( await send( admin, text ) ), text ).toEqual( expected );
	}
} );

test( 'lines that were wrapped at a margin are joined, and those that were meant stay', async ( {
	admin,
} ) => {
	const long = 'Write for someone who has only just come aboard and who';
	const meant = `${ long }  \nstays.\n\n| ${ long } |\n| --- |\n\n\`\`\`\n${ long }\nstays\n\`\`\``;
	expect(
		texts(
			await send(
				admin,
				`## Voice\n\n${ long }\nis new.\n\n- ${ long }\n  is new.\n- Next.\n\n> ${ long }\n> is new.\n\n${ meant }`
			)
		).Voice
	).toBe(
		`${ long } is new.\n\n- ${ long } is new.\n- Next.\n\n> ${ long } is new.\n\n${ meant.replace(
			'  \n',
			'\n'
		) }`
	);
	expect(
		texts(
			await send(
				admin,
				`# Ours\n<!-- exported by Editor Guidelines -->\n\n## Voice\n\n${ long }\nstays.`
			)
		).Voice
	).toBe( `${ long }\nstays.` );
} );

test( 'a section reaches a block by the titles that guides use, and by no others', async ( {
	admin,
} ) => {
	for ( const [ block, titles ] of Object.entries( {
		'core/heading': [
			'Headings and titles',
			'Headings and subheadings',
			'4.2 Writing good headings',
			'Heading tags',
		],
		'core/list': [
			'Lists',
			'Bulleted and numbered lists',
			'Bullet points',
		],
		'core/table': [ 'Using tables', 'Use tables to make data clear' ],
		'core/image': [ 'Images and alt text', 'Alt text' ],
		'core/button': [ 'Buttons', 'Links and buttons', 'Button text' ],
		none: [
			'Word list',
			'Word lists',
			'Table of contents',
			'A–Z list',
			'button',
			'File',
			'Code of conduct',
			'Radio buttons',
			'Job titles',
			'Headers and footers',
			'Links in headings and lists',
			'Quotation marks',
		],
	} ) ) {
		for ( const title of titles ) {
			expect
				.soft(
					labels(
						await send(
							admin,
							`## Web\n\n### ${ title }\n\nAdvice.\n\n## Voice\n\nWarm.`
						)
					),
					title
				)
				.toEqual(
					[ 'Web', 'Voice', block ].filter( ( id ) => id !== 'none' )
				);
		}
	}
} );

test( 'a large guide is gathered by folder or letter, and a long chapter is split at its headings', async ( {
	admin,
} ) => {
	const ranges = [
		'A–C',
		'D–F',
		'G–I',
		'J–L',
		'M–O',
		'P–R',
		'S–U',
		'V–X',
		'Y',
	];
	const flat = await send(
		admin,
		`## Voice\n\nWarm.\n\n${ times(
			500,
			( n ) => `## ${ word( n ) }\n\nAdvice.\n\n`
		).join( '' ) }`
	);
	expect( labels( flat ) ).toEqual( [ 'Voice', ...ranges ] );
	expect(
		Object.values( texts( flat ) )
			.join( '\n' )
			.match( /^## \wword/gm )
	).toHaveLength( 500 );

	const folders = await send(
		admin,
		converted( [
			[ 'README.md', 'Welcome', 'Hello.' ],
			[ 'docs/grammar/index.md', 'Our grammar', 'Why.' ],
			[ 'docs/grammar/verbs.md', 'Verbs', '## Tense\n\nPresent.' ],
			...times( 500, ( n ) => [
				`docs/word-list/${ n }.md`,
				word( n ),
				'Advice. '.repeat( 40 ),
			] ),
		] )
	);
	expect( labels( folders ) ).toEqual( [
		'Welcome',
		'Our grammar',
		...ranges.map( ( range ) => `Word list: ${ range }` ),
	] );
	expect( texts( folders )[ 'Our grammar' ] ).toBe(
		'Why.\n\n## Verbs\n\n### Tense\n\nPresent.'
	);

	const unordered = await send(
		admin,
		times(
			300,
			( n ) => `## ${ word( ( n * 137 ) % 500 ) }\n\nAdvice.\n\n`
		).join( '' )
	);
	expect( labels( unordered ) ).toHaveLength( 25 );

	const sections = times(
		5,
		( n ) => `### Part ${ n }\n\n${ 'é'.repeat( 40000 ) }`
	);
	const long = `## Copy\n\n${ sections.join( '\n\n' ) }`;
	expect( texts( await send( admin, long, '' ) ) ).toEqual( {
		Copy: sections.slice( 0, 2 ).join( '\n\n' ),
		'Copy (2)': sections.slice( 2, 4 ).join( '\n\n' ),
		'Copy (3)': sections[ 4 ],
	} );
	expect( ( await send( admin, long ) ).changes ).toEqual( [] );
} );

test( 'a guide’s rules are proposed, and added only when asked for or accepted', async ( {
	site,
	admin,
} ) => {
	const pages = [
		[
			'words.md',
			'Words',
			'## Words to avoid\n\n- utilize (use _use_)\n- leverage (use _use_)',
		],
	];
	const list = ( ...terms ) => [
		{ type: 'terms', level: 'suggestion', terms },
	];
	const { proposals, changes } = await send( admin, converted( pages ) );
	expect( changes[ 0 ].after.checks ).toBeUndefined();
	expect( proposals ).toMatchObject( [
		{
			entry: 'words',
			check: list( { avoid: 'utilize', use: 'use' } )[ 0 ],
		},
		{ entry: 'words', check: list( { avoid: 'leverage' } )[ 0 ] },
	] );

	expect(
		(
			await send(
				admin,
				converted( pages, { checks: proposals.slice( 0, 1 ) } ),
				''
			)
		).version
	).toBe( 1 );
	expect( ( await site.guidelines() ).words.checks ).toMatchObject(
		list( { avoid: 'utilize' } )
	);

	const file = path.join( site.home, 'converted' );
	await writeFile( file, converted( pages ) );
	await site.wp( 'guidelines', 'import', file, '--checks' );
	expect( ( await site.guidelines() ).words.checks ).toMatchObject(
		list( { avoid: 'utilize' }, { avoid: 'leverage' } )
	);
	expect(
		await send( admin, converted( pages ), 'checks=1&dry_run=1' )
	).toMatchObject( { changes: [], proposals: [] } );
} );

test( 'a file in a legacy encoding is refused until the encoding is named', async ( {
	site,
	admin,
} ) => {
	const csv = ( hex ) =>
		Buffer.concat( [
			Buffer.from( 'avoid,use\n' ),
			Buffer.from( hex, 'hex' ),
			Buffer.from( ',x\n' ),
		] );
	for ( const [ named, encoding, hex, avoid ] of [
		[ 'shift_jis', 'Shift_JIS', '89ba82b382a2', '下さい' ],
		[ 'SJIS', 'Shift_JIS', '8e96', '事' ],
		[ 'Shift_JIS', 'Shift_JIS', '835c', 'ソ' ],
		[ 'euc-jp', 'EUC-JP', 'bbf6', '事' ],
		[ 'gb2312', 'GBK', 'd6d0cec4', '中文' ],
		[ 'big5', 'Big5', 'a4a4a4e5', '中文' ],
		[ 'euc-kr', 'EUC-KR', 'c7d1b1db', '한글' ],
		[ 'cp1251', 'windows-1251', 'e4e0', 'да' ],
		[ 'windows-1250', 'windows-1250', '6d61b379', 'mały' ],
		[ 'macintosh', 'macintosh', '6361668e', 'café' ],
	] ) {
		expect
			.soft(
				await send( admin, csv( hex ), 'dry_run=1', 'a.csv' ),
				avoid
			)
			.toMatchObject( {
				message: expect.stringContaining( 'Name the encoding' ),
				data: { encoding: true, line: 2 },
			} );
		expect
			.soft(
				await send(
					admin,
					csv( hex ),
					`dry_run=1&encoding=${ named }`,
					'a.csv'
				),
				avoid
			)
			.toMatchObject( {
				encoding,
				changes: [
					{ after: { checks: [ { terms: [ { avoid } ] } ] } },
				],
			} );
	}
	for ( const western of [
		'don\x92t',
		'\xE9l\xE9phant',
		'\xE9l',
		'a\xE7\xE3o',
		'\x93so\x94',
	] ) {
		expect
			.soft(
				await send(
					admin,
					Buffer.from( `avoid\n${ western }\n`, 'latin1' ),
					'dry_run=1',
					'a.csv'
				),
				western
			)
			.toMatchObject( { encoding: 'windows-1252' } );
	}
	for ( const [ named, cause ] of [
		[ 'klingon', /not a known encoding/ ],
		[ 'EUC-KR', /^Line 2: .*not valid EUC-KR/ ],
	] ) {
		expect(
			await send( admin, csv( '89' ), `encoding=${ named }`, 'a.csv' )
		).toMatchObject( {
			message: expect.stringMatching( cause ),
			data: { encoding: true },
		} );
	}

	const file = path.join( site.home, 'terms.csv' );
	await writeFile( file, csv( '8e96' ) );
	await site.wp( 'guidelines', 'import', file, '--encoding=Shift_JIS' );
	expect(
		( await site.guidelines() ).copy.checks[ 0 ].terms[ 0 ].avoid
	).toBe( '事' );
} );
