import { createHash } from 'node:crypto';
import { cp, mkdir, readFile, rm, writeFile } from 'node:fs/promises';
import path from 'node:path';
import { downloadWordPress } from '../../tools/site/download.mjs';
import { block, paragraph, post } from '../support/blocks';
import { API, expect, test } from '../support/fixtures';

test( 'the code in docs/extending.md is the example plugins’', async () => {
	const source = (
		await Promise.all(
			[
				'harbour-desk/harbour-desk.php',
				'harbour-desk/editor.js',
				'declared-check.php',
			].map( ( name ) => readFile( `e2e/plugins/${ name }`, 'utf8' ) )
		)
	).join();
	const examples = [
		...( await readFile( 'docs/extending.md', 'utf8' ) ).matchAll(
			/```(?:php|js)\n(.*?)```/gs
		),
	];
	expect( examples ).toHaveLength( 10 );
	examples.forEach( ( [ , code ] ) => expect( source ).toContain( code ) );
} );

test( 'a plugin adds a check type, tips and a panel', async ( {
	site,
	editor,
	page,
	author,
} ) => {
	await site.reset( 'harbour-desk/harbour-desk' );
	await site.publishGuidelines( {
		safety: { checks: [ { type: 'harbour-desk/bearing' } ] },
		blocks: { 'core/table': { guidelines: 'Add a header row.' } },
	} );
	const { id } = await editor.open(
		'author',
		post(
			paragraph( 'Steer 5°T, then 5°T, then 120°T.' ),
			block(
				'table',
				'<figure class="wp-block-table"><table class="has-fixed-layout"><tbody><tr><td>a</td></tr></tbody></table></figure>'
			)
		)
	);

	const { findings, content } = (
		await author.post( `${ API }/check`, { post: id, fix: true } )
	).body;
	expect( content ).toContain( 'Steer 005°T, then 005°T, then 120°T.' );
	await expect
		.poll( () => editor.read( 'editor-guidelines', 'getFindings' ) )
		.toEqual( findings );
	expect( ( await author.get( `${ API }/context` ) ).body.text ).toContain(
		'## Safety\n\n- [warning] Write a bearing with three digits.'
	);

	// The tip for admins is not shown.
	await editor.select( 'core/table' );
	await editor.dispatch( 'editor-guidelines', 'registerTip', 'a/first', {
		text: 'First.',
		blocks: [ 'core/table' ],
		capability: 'edit_posts',
	} );
	await editor.showDetails();
	await expect( editor.inspector.getByRole( 'paragraph' ) ).toHaveText( [
		'Add a header row.',
		'First.',
		'Tide tables need a datum.',
	] );

	await editor.topBar
		.getByRole( 'button', { name: 'Block Inserter' } )
		.click();
	const inserter = page.getByRole( 'region', { name: 'Block Library' } );
	const found = inserter
		.getByRole( 'region', { name: 'Guidelines' } )
		.getByRole( 'paragraph' );
	await inserter.getByRole( 'searchbox' ).fill( 'table' );
	await expect( found ).toHaveText( [
		'Add a header row.',
		'First.',
		'Tide tables need a datum.',
	] );
	await inserter.getByRole( 'searchbox' ).fill( 'tides' );
	await expect( found ).toHaveText( [ 'Tide tables need a datum.' ] );
	await inserter.getByRole( 'searchbox' ).fill( 'zzzz' );
	await expect( inserter ).toContainText( 'No results found' );

	await editor.sidebarToggle.click();
	await expect( editor.side ).toContainText( 'Ask the desk about charts.' );
} );

test( 'in Hebrew, lazy chunks and findings are translated, and a guideline keeps its own direction', async ( {
	site,
	editor,
	page,
} ) => {
	const languages = site.content( 'languages' );
	await mkdir( path.join( languages, 'plugins' ), { recursive: true } );
	await cp(
		path.join(
			await downloadWordPress(),
			'latest/languages/he_IL.l10n.php'
		),
		path.join( languages, 'he_IL.l10n.php' )
	);
	for ( const [ script, messages ] of Object.entries( {
		sidebar: { 'Manage guidelines': [ 'ניהול' ] },
		worker: { 'Use “%s”.': [ 'כתבו „%s”.' ] },
		manage: { 'Add a category': [ 'קטגוריה חדשה' ] },
	} ) ) {
		const hash = createHash( 'md5' )
			.update( `build/${ script }.js` )
			.digest( 'hex' );
		await writeFile(
			path.join(
				languages,
				`plugins/editor-guidelines-he_IL-${ hash }.json`
			),
			JSON.stringify( {
				locale_data: { messages: { '': {}, ...messages } },
			} )
		);
	}
	try {
		await site.publishGuidelines( {
			site: { guidelines: 'Plain words.\n\nמילים פשוטות.' },
			copy: {
				checks: [
					{
						type: 'terms',
						terms: [ { avoid: 'e-mail', use: 'email' } ],
					},
				],
			},
		} );
		await site.php( "update_user_meta( 1, 'locale', 'he_IL' );" );
		await editor.open( 'admin', paragraph( 'An e-mail' ) );
		await editor.sidebarToggle.click();
		await expect( editor.side ).toContainText( 'כתבו „email”.' );
		await expect( page.locator( 'html' ) ).toHaveAttribute( 'dir', 'rtl' );
		await expect( editor.side.getByText( 'Plain words.' ) ).toHaveCSS(
			'direction',
			'ltr'
		);
		await expect( editor.side.getByText( 'מילים פשוטות.' ) ).toHaveCSS(
			'direction',
			'rtl'
		);
		await editor.button( 'ניהול' ).click();
		await expect( editor.button( 'קטגוריה חדשה' ) ).toBeVisible();
	} finally {
		await rm( languages, { recursive: true } );
	}
} );
