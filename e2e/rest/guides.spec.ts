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
	const csv = Buffer.from( 'avoid,use\n\x8E\x96,x\n', 'latin1' );
	expect( await send( admin, csv, 'dry_run=1', 'a.csv' ) ).toMatchObject( {
		message: expect.stringContaining( 'Name the encoding' ),
		data: { encoding: true, line: 2 },
	} );
	expect(
		await send( admin, csv, 'dry_run=1&encoding=SJIS', 'a.csv' )
	).toMatchObject( {
		encoding: 'Shift_JIS',
		changes: [ { after: { checks: [ { terms: [ { avoid: '事' } ] } ] } } ],
	} );

	const file = path.join( site.home, 'terms.csv' );
	await writeFile( file, csv );
	await site.wp( 'guidelines', 'import', file, '--encoding=Shift_JIS' );
	expect(
		( await site.guidelines() ).copy.checks[ 0 ].terms[ 0 ].avoid
	).toBe( '事' );
} );
