import { API, expect, expectAccessible, test } from '../support/fixtures';

const importing = ( admin, name, text, query = '' ) =>
	admin.post(
		`${ API }/import?filename=${ name }&${ query }`,
		Buffer.from( text )
	);

test( 'a stored list gets word forms in one click, and its rows say what they find', async ( {
	site,
	editor,
	page,
} ) => {
	const terms = [
		{ avoid: 'commence', use: 'begin' },
		{ avoid: 'life vest', use: 'life jacket' },
		{ avoid: 'utiliz*', use: 'use' },
	];
	await site.publishGuidelines( {
		copy: { checks: [ { type: 'terms', terms } ] },
	} );
	await editor.visit(
		'admin',
		'options-general.php?page=editor-guidelines&entry=copy'
	);
	await page.getByRole( 'button', { name: /3 terms/ } ).click();
	const row = ( number ) =>
		page.getByRole( 'group', { name: `Term ${ number }` } );
	await expect( row( 3 ) ).toContainText( 'starts with “utiliz”' );
	await expect( row( 1 ) ).not.toContainText( 'Also finds' );

	await page.getByLabel( 'Also find plurals and verb forms' ).check();
	await expect( row( 1 ) ).toContainText(
		'Also finds: commences → begins, commenced (no fix), commencing → beginning'
	);
	await row( 1 )
		.getByRole( 'button', { name: 'Add an alternative' } )
		.click();
	await page.keyboard.type( 'start\n' );
	await expectAccessible( page, '#editor-guidelines-settings' );
	await page.getByRole( 'button', { name: 'Publish now' } ).click();
	await expect( editor.notice( 'Guideline published.' ) ).toBeVisible();
	expect( ( await site.guidelines() ).copy.checks ).toEqual( [
		{
			type: 'terms',
			forms: true,
			terms: [
				{ ...terms[ 0 ], alternatives: [ 'start' ] },
				...terms.slice( 1 ),
			],
		},
	] );
} );

test( 'a CSV keeps alternatives, and which lists have forms', async ( {
	site,
	admin,
} ) => {
	const checks = [
		{
			type: 'terms',
			forms: true,
			terms: [
				{
					avoid: 'commence',
					use: 'begin',
					alternatives: [ 'start', 'a|b', 'say "go"' ],
				},
			],
		},
		{ type: 'terms', terms: [ { avoid: 'vessel', use: 'boat' } ] },
	];
	await site.publishGuidelines( { copy: { checks } } );
	const { content } = ( await admin.get( `${ API }/export?format=csv` ) )
		.body;
	await importing(
		admin,
		'terms.csv',
		'avoid,alternatives\nembark,board\n',
		'mode=replace'
	);
	expect( ( await site.guidelines() ).copy.checks ).toEqual( [
		{
			type: 'terms',
			forms: true,
			terms: [ { avoid: 'embark', use: 'board' } ],
		},
	] );
	await importing( admin, 'terms.csv', content, 'mode=replace' );
	expect( ( await site.guidelines() ).copy.checks ).toEqual( checks );
} );

test( 'what a guide prefers is not found, as a form or in a phrase', async ( {
	site,
	admin,
} ) => {
	await importing(
		admin,
		'guide.md',
		'# Copy\n\n| Instead of | Try |\n|--|--|\n| vessel | boat |\n| vein | blood vessel |\n| sail | canvas |\n| rig | sails |\n',
		'checks=1'
	);
	const checks = Object.values( await site.guidelines() ).flatMap(
		( entry ) => entry.checks ?? []
	);
	expect( checks ).toMatchObject( [
		{ forms: true, except: [ 'blood vessel', 'sails' ] },
	] );
} );
