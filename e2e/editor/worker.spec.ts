/** The checks run in a worker, which the site's hosting may hinder and a pattern may hang. */
import { paragraph, post } from '../support/blocks';
import { expect, test } from '../support/fixtures';

const TERMS = {
	type: 'terms',
	forms: true,
	terms: [
		{ avoid: 'utilize', use: 'use' },
		{ avoid: 'café', use: 'bar' },
	],
};

const setCookie = ( page, site, name, value ) =>
	page.context().addCookies( [ { name, value, url: site.url } ] );

test( 'the checks and their word lists work with scripts from a CDN', async ( {
	site,
	editor,
	page,
} ) => {
	await site.reset( 'hosting' );
	await site.publishGuidelines( { copy: { checks: [ TERMS ] } } );
	await setCookie( page, site, 'cdn', '1' );
	await editor.open( 'author', paragraph( 'She utilizes a caf&eacute;.' ) );

	const url = await page.evaluate(
		() => window.editorGuidelinesData.worker.url
	);
	expect( new URL( url ).origin ).not.toBe( new URL( site.url ).origin );
	// Only the list of forms knows the replacement.
	await expect
		.poll( () => editor.read( 'editor-guidelines', 'getFindings' ) )
		.toMatchObject( [ { replacement: 'uses' }, { text: 'café' } ] );
} );

test( 'an author is told when the security policy forbids the worker', async ( {
	site,
	editor,
	page,
	browserErrors,
} ) => {
	await site.reset( 'hosting' );
	await site.publishGuidelines( { copy: { checks: [ TERMS ] } } );
	await setCookie( page, site, 'workers', 'none' );
	await editor.open( 'author', paragraph( 'We utilize it.' ) );
	await editor.sidebarToggle.click();

	await expect(
		page.getByRole( 'region', { name: 'Editor content' } )
	).toContainText( 'checks could not start' );
	await expect( editor.side ).toContainText( 'checks could not start' );
	await expect( editor.side ).not.toContainText( 'found nothing' );

	// Most policies allow the site's own scripts, though not a blob.
	await setCookie( page, site, 'workers', 'self' );
	await page.reload();
	await expect.poll( () => editor.findings() ).toEqual( [ 'utilize' ] );
	expect(
		browserErrors
			.splice( 0 )
			.filter( ( error ) => ! error.includes( 'Security Policy' ) )
	).toEqual( [] );
} );

test( 'a runaway pattern is ended, the other checks go on, and a fix is made in the text as it is now', async ( {
	site,
	editor,
	page,
} ) => {
	await site.publishGuidelines( {
		copy: {
			checks: [
				{
					type: 'pattern',
					name: 'Slow',
					patterns: [ { find: '^(a+)+$' } ],
				},
				TERMS,
				{ type: 'test/broken' },
			],
		},
	} );
	await editor.open(
		'author',
		post( paragraph( `${ 'a'.repeat( 50 ) }!` ), paragraph( 'A café.' ) )
	);
	await editor.sidebarToggle.click();
	await expect( editor.side ).toContainText( '“Slow” could not finish' );
	await expect.poll( () => editor.findings() ).toEqual( [ '', 'café' ] );

	await page.evaluate( () => {
		window.failed = new Set();
		const { addAction, addFilter } = window.wp.hooks;
		addAction( 'editorGuidelines.checkFailed', 'test', ( error, check ) =>
			window.failed.add( `${ check.type } ${ error.name }` )
		);
		addFilter( 'editorGuidelines.checkTypes', 'test', () => ( {
			'test/broken': { find: () => null.length },
		} ) );
	} );
	await expect
		.poll( () => page.evaluate( () => [ ...window.failed ] ) )
		.toEqual( [ 'test/broken TypeError' ] );

	// In one task, so that no check can come between the edit and the presses.
	await editor
		.button( /bar/ )
		.last()
		.evaluate( ( button ) => {
			const { select, dispatch } = window.wp.data;
			const ids = select( 'core/block-editor' ).getBlockOrder();
			const { updateBlockAttributes } = dispatch( 'core/block-editor' );
			updateBlockAttributes( ids[ 0 ], { content: 'Quick.' } );
			updateBlockAttributes( ids[ 1 ], {
				content: 'Our café, or café.',
			} );
			button.click();
			button.click();
		} );
	await expect
		.poll( () => editor.content() )
		.toContain( 'Our bar, or café.' );
	await expect.poll( () => editor.findings() ).toEqual( [ 'café' ] );
	await expect
		.poll( () => editor.content() )
		.toContain( 'Our bar, or café.' );

	// A check that the server would have refused throws in the worker.
	await page.evaluate( () =>
		window.wp.data
			.dispatch( 'editor-guidelines' )
			.setPreview(
				new Map( [
					[
						'copy',
						{ guidelines: '', checks: [ { type: 'pattern' } ] },
					],
				] )
			)
	);
	await expect
		.poll( () => page.evaluate( () => [ ...window.failed ] ) )
		.toContain( 'pattern TypeError' );
} );
