import path from 'node:path';
import { API, DOCUMENT, expect, test } from '../support/fixtures';

test( 'deleting a user deletes neither the guidelines nor the library, nor their history', async ( {
	site,
	admin,
} ) => {
	await site.wp(
		'user',
		'create',
		'leaver',
		'leaver@example.com',
		'--role=administrator'
	);
	await site.wp( 'guidelines', 'set', 'copy', 'Stays.', '--user=leaver' );
	const id = await site.php(
		"return EditorGuidelines\\Library\\Librarian::save( null, array( 'title' => 'Stays', 'guideline_type' => 'skill' ) )->id();",
		'--user=leaver'
	);
	await site.wp( 'user', 'delete', 'leaver', '--yes' );

	const { body } = await admin.get( DOCUMENT );
	expect(
		( await admin.get( `${ DOCUMENT }/${ body.id }/revisions` ) ).body
	).toMatchObject( [
		{ guideline_categories: { copy: { guidelines: 'Stays.' } } },
	] );
	expect(
		( await admin.get( `${ API }/library/${ id }/revisions` ) ).body
	).toMatchObject( [ { title: { raw: 'Stays' } } ] );
} );

test( 'a deleted user’s documents go to the heir', async ( {
	site,
	admin,
} ) => {
	await site.wp(
		'user',
		'create',
		'giver',
		'giver@example.com',
		'--role=author'
	);
	const id = await site.php(
		"return EditorGuidelines\\Library\\Librarian::save( null, array( 'title' => 'Mine', 'guideline_type' => 'skill' ) )->id();",
		'--user=giver'
	);
	await site.wp( 'user', 'delete', 'giver', '--reassign=1' );
	expect(
		( await admin.get( `${ API }/library/${ id }` ) ).body.author
	).toBe( 1 );
} );

// Never change this fixture: it is what sites have stored. A new format gets a fixture beside it.
test( 'a database of format 1 opens whole @smoke', async ( {
	site,
	admin,
} ) => {
	await site.reset( 'shipped-skill' );
	await site.php( `
		$rows = json_decode( file_get_contents( '${ path.resolve(
			'e2e/fixtures/databases/format-1.json'
		) }' ), true );
		foreach ( array( 'posts', 'postmeta', 'options' ) as $table ) {
			array_map( fn( $row ) => $wpdb->insert( $wpdb->$table, $row ), $rows[ $table ] );
		}
		foreach ( $rows['types'] as $id => $slug ) {
			wp_set_object_terms( $id, $slug, 'editor_guideline_type' );
		}` );
	const get = async ( route ) => ( await admin.get( route ) ).body;

	const document = await get( DOCUMENT );
	expect( document ).toMatchObject( {
		status: 'publish',
		version: 2,
		change_note: 'Second',
		author: 1,
	} );
	expect( document.guideline_categories ).toMatchObject( {
		site: { guidelines: 'Use <h2> & “café” 😀', public: true },
		reviews: { label: 'Reviews', post_types: [ 'post' ] },
		blocks: {
			'core/button': {
				variants: { 'style:outline': { guidelines: 'Second.' } },
			},
		},
	} );
	expect(
		( await get( `${ DOCUMENT }/draft` ) ).guideline_categories.images
			.guidelines
	).toBe( 'Drafted.' );
	expect(
		await get( `${ DOCUMENT }/${ document.id }/revisions` )
	).toMatchObject( [ { version: 2, changes: [ 'site' ] }, { version: 1 } ] );
	expect(
		await get(
			`${ API }/library?archived=true&_fields=content,categories,version`
		)
	).toMatchObject( [
		{
			content: { raw: '<b>Plan</b>' },
			categories: [ 'spring' ],
			version: 1,
		},
	] );
	expect(
		( await get( `${ API }/library/acme/seo-review` ) ).content.raw
	).toBe( 'Ours.' );
	expect( ( await get( `${ API }/settings` ) ).ai_plugin ).toBe( false );

	const [ post ] = await get( '/wp/v2/posts?context=edit' );
	expect( post ).toMatchObject( {
		editor_guidelines_brief: 'For beginners.',
		editor_guidelines_overrides: [ { reason: 'A quotation' } ],
	} );
	expect(
		( await admin.post( `${ API }/check`, { post: post.id } ) ).body
			.findings
	).toMatchObject( [ { text: 'e-mail' } ] );
	expect(
		( await admin.post( `${ DOCUMENT }/draft/publish` ) ).body.version
	).toBe( 3 );
} );

test( 'a change that History cannot take is still saved whole and announced, and its writer is told', async ( {
	site,
	admin,
} ) => {
	await site.reset( 'no-revisions' );
	const told = {
		status: 500,
		body: { message: expect.stringContaining( 'The change was saved' ) },
	};

	expect(
		await admin.post( DOCUMENT, {
			status: 'publish',
			guideline_categories: { copy: { guidelines: 'Plain.' } },
		} )
	).toMatchObject( told );
	expect( ( await site.guidelines() ).copy.guidelines ).toBe( 'Plain.' );
	expect(
		await site.php( "return get_option( 'e2e_editor_guidelines_saved' );" )
	).toBe( '1' );

	const memory = { guideline_type: 'memory', categories: [ 'Tides' ] };
	expect(
		await admin.post( `${ API }/library`, { title: 'A', ...memory } )
	).toMatchObject( told );
	expect( ( await admin.get( `${ API }/library` ) ).body ).toMatchObject( [
		memory,
	] );
} );
