import { rm, writeFile } from 'node:fs/promises';
import { paragraph } from '../support/blocks';
import { CHECKED } from '../support/checks';
import { API, DOCUMENT, expect, test } from '../support/fixtures';

const SETTINGS = `${ API }/settings`;

test( 'a chosen role manages, but cannot change the choice or have the data deleted', async ( {
	site,
	admin,
} ) => {
	const editor = site.as( 'editor' );
	const roles = () => site.php( `return get_option( 'wp_user_roles' );` );
	const before = await roles();
	expect( ( await editor.get( SETTINGS ) ).status ).toBe( 403 );

	const chosen = await admin.post( SETTINGS, {
		manager_roles: [ 'editor', 'editor' ],
	} );
	expect( chosen.body.manager_roles ).toEqual( [ 'editor' ] );
	expect( await roles() ).toEqual( before );

	const { id } = await site.must(
		editor.post( DOCUMENT, {
			status: 'publish',
			guideline_categories: CHECKED,
		} )
	);
	await site.must( editor.get( `${ DOCUMENT }/${ id }/revisions` ) );
	await site.must(
		editor.post( `${ API }/import?source=newsroom&dry_run=1` )
	);
	await site.must(
		editor.post( `${ API }/library`, {
			title: 'A note',
			guideline_type: 'memory',
			status: 'publish',
		} )
	);
	await site.must( editor.post( SETTINGS, { ai_plugin: false } ) );
	const proposal = await editor.post(
		'/wp-abilities/v1/abilities/editor-guidelines/propose-change/run',
		{
			input: { guideline_categories: { site: { guidelines: 'New.' } } },
		}
	);
	expect( proposal.body.review_url ).toContain(
		'/admin.php?page=editor-guidelines'
	);

	const live = {
		title: 'Late',
		status: 'publish',
		content: paragraph( 'TBC' ),
	};
	expect( ( await editor.post( '/wp/v2/posts', live ) ).status ).toBe( 400 );
	await site.must(
		editor.post( '/wp/v2/posts', {
			...live,
			editor_guidelines_override: 'Deadline',
		} )
	);

	for ( const change of [
		{ manager_roles: [ 'editor', 'author' ] },
		{ delete_on_uninstall: true },
	] ) {
		expect( ( await editor.post( SETTINGS, change ) ).status ).toBe( 403 );
	}
	expect( ( await editor.get( SETTINGS ) ).body ).toEqual( {
		ai_plugin: false,
		offer_gutenberg: true,
		delete_on_uninstall: false,
		manager_roles: [ 'editor' ],
	} );
	expect( ( await site.as( 'author' ).get( SETTINGS ) ).status ).toBe( 403 );

	await admin.post( SETTINGS, { manager_roles: [] } );
	expect( ( await editor.get( SETTINGS ) ).status ).toBe( 403 );
} );

test( 'a role that does not exist is refused by name', async ( { admin } ) => {
	expect(
		(
			await admin.post( SETTINGS, {
				manager_roles: [ 'editor', 'Chief' ],
			} )
		).body.message
	).toMatch( /^manager_roles\.1: there is no role “Chief”.*editor, author/ );
	for ( const wrong of [ 'editor', null, [ 1 ], { editor: true } ] ) {
		expect(
			( await admin.post( SETTINGS, { manager_roles: wrong } ) ).status
		).toBe( 400 );
	}
	expect( ( await admin.get( SETTINGS ) ).body.manager_roles ).toEqual( [] );
} );

test( 'a manager’s audit has only the posts that they may edit', async ( {
	site,
	admin,
	author,
} ) => {
	await site.publishGuidelines( CHECKED );
	await admin.post( SETTINGS, { manager_roles: [ 'author', 'subscriber' ] } );
	const { id } = await site.createPost( { content: 'My e-mail' } );
	await site.createPost( { content: 'Their e-mail' }, 'author2' );
	expect( ( await author.get( `${ API }/audit` ) ).body.posts ).toMatchObject(
		[ { id } ]
	);

	const subscriber = site.as( 'subscriber' );
	expect( ( await subscriber.get( `${ API }/audit` ) ).body.posts ).toEqual(
		[]
	);
	expect( ( await subscriber.get( DOCUMENT ) ).status ).toBe( 200 );
} );

test( 'the chosen roles are not read for a page of the site, even with someone logged in', async ( {
	site,
	admin,
	page,
} ) => {
	await admin.post( SETTINGS, { manager_roles: [ 'editor' ] } );
	const { link } = await site.createPost( { status: 'publish' } );
	const spy = site.content( 'mu-plugins/spy.php' );
	await writeFile(
		spy,
		`<?php add_filter( 'pre_option_editor_guidelines_settings', function ( $value ) { echo 'Settings were read'; return $value; } );`
	);
	try {
		await site.logIn( page.context(), 'editor' );
		for ( const url of [ link, `${ site.url }/?s=post` ] ) {
			const html = await ( await page.request.get( url ) ).text();
			expect( html ).toContain( 'wpadminbar' );
			expect( html ).not.toContain( 'Settings were read' );
		}
	} finally {
		await rm( spy );
	}
} );
