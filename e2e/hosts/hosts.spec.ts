import { cp, mkdir, readdir } from 'node:fs/promises';
import path from 'node:path';
import { ROOT, attempt } from '../../tools/project.mjs';
import { freePort, serve } from '../../tools/site/server.mjs';
import { paragraph } from '../support/blocks';
import { CHECKED } from '../support/checks';
import { API, DOCUMENT, expect, test } from '../support/fixtures';
import { withSite } from '../support/test-site';

const EXACT = '<script>a</script> & <h2 onclick="x"> \\ 😀';

/** Leaves `intl` out of the extensions that native PHP loads. Playground has it only on request. */
async function dropIntl( site ) {
	if ( site.runtime.native ) {
		const folder = path.join( site.home, 'ini' );
		await mkdir( folder, { recursive: true } );
		const files = (
			await attempt( 'php', [ '-r', 'echo php_ini_scanned_files();' ] )
		).stdout
			.split( ',' )
			.map( ( file ) => file.trim() );
		await Promise.all(
			files
				.filter( ( file ) => file && ! file.includes( 'intl' ) )
				.map( ( file ) =>
					cp( file, path.join( folder, path.basename( file ) ), {
						dereference: true,
					} )
				)
		);
		site.runtime = {
			...site.runtime,
			env: { ...site.runtime.env, PHP_INI_SCAN_DIR: folder },
		};
	}
}

test( 'two web servers share a database and a persistent cache, with pretty permalinks and no intl', () => {
	async function before( site ) {
		await dropIntl( site );
		await site.wp( 'rewrite', 'structure', '/%postname%/' );
		await cp(
			path.join( ROOT, 'e2e/support/object-cache.php' ),
			site.content( 'object-cache.php' )
		);
	}
	return withSite( 'cluster', { before }, async ( site ) => {
		test.skip(
			! site.runtime.native,
			'Two Playgrounds cannot share a database.'
		);
		const port = await freePort();
		const second = await serve( site.runtime, site.folder, port );
		try {
			const [ one, other ] = [
				site.url,
				`http://127.0.0.1:${ port }`,
			].map( ( url ) => site.as( 'admin', `${ url }/wp-json` ) );
			const either = ( n ) => ( n % 2 ? one : other );
			expect( ( await other.get( DOCUMENT ) ).body.id ).toBe( 0 );

			const creates = await Promise.all(
				Array.from( { length: 8 }, ( _, n ) =>
					either( n ).post( DOCUMENT, { status: 'publish' } )
				)
			);
			expect( creates.map( ( { status } ) => status ).sort() ).toEqual( [
				201,
				...Array( 7 ).fill( 400 ),
			] );
			const route = `${ DOCUMENT }/${
				( await one.get( DOCUMENT ) ).body.id
			}`;
			await Promise.all(
				Array.from( { length: 40 }, ( _, n ) =>
					either( n ).patch( route, {
						guideline_categories: {
							blocks: { [ `a/b${ n }` ]: { guidelines: 'x' } },
						},
					} )
				)
			);
			expect(
				Object.keys(
					( await other.get( DOCUMENT ) ).body.guideline_categories
						.blocks
				)
			).toHaveLength( 40 );
			expect(
				( await one.get( `${ route }/revisions` ) ).headers.get(
					'X-WP-Total'
				)
			).toBe( '41' );

			const check = async () =>
				(
					await other.post( `${ API }/check`, {
						content: 'CAFE\u0301',
					} )
				).body.findings.length;
			expect( await check() ).toBe( 0 );
			await one.patch( route, {
				guideline_categories: {
					copy: {
						checks: [
							{ type: 'terms', terms: [ { avoid: 'café' } ] },
						],
					},
				},
			} );
			expect( await check() ).toBe( 1 );

			expect(
				await site.php( 'return wp_using_ext_object_cache();' )
			).toBe( true );
			expect(
				( await readdir( site.content( 'cache' ) ) ).length
			).toBeGreaterThan( 10 );
		} finally {
			await second.stop();
		}
	} );
} );

test( 'on a network each site has its own guidelines and audit, and an admin without unfiltered_html loses nothing', () => {
	async function before( site ) {
		await site.wp( 'plugin', 'deactivate', 'editor-guidelines' );
		await site.wp( 'core', 'multisite-convert', '--skip-config' );
		site.constants = {
			...site.constants,
			MULTISITE: true,
			SUBDOMAIN_INSTALL: false,
			DOMAIN_CURRENT_SITE: `127.0.0.1:${ site.port }`,
			PATH_CURRENT_SITE: '/',
			SITE_ID_CURRENT_SITE: 1,
			BLOG_ID_CURRENT_SITE: 1,
		};
		await site.configure();
		await site.wp( 'plugin', 'activate', 'editor-guidelines', '--network' );
		await site.wp(
			'network',
			'meta',
			'update',
			'1',
			'using_application_passwords',
			'1'
		);
		await site.wp( 'super-admin', 'remove', 'admin2' );
		await site.wp( 'site', 'create', '--slug=two' );
		await site.wp(
			'user',
			'set-role',
			'admin2',
			'administrator',
			`--url=${ site.url }/two/`
		);
	}
	return withSite( 'network', { before }, async ( site ) => {
		const two = site.as( 'admin2', `${ site.url }/two/?rest_route=` );
		await site.publishGuidelines( CHECKED );
		const { id } = await site.must(
			two.post( DOCUMENT, {
				status: 'publish',
				guideline_categories: { site: { guidelines: EXACT } },
			} )
		);
		const note = await site.must(
			two.post( `${ API }/library`, {
				title: EXACT,
				content: EXACT,
				guideline_type: 'memory',
			} )
		);

		expect( ( await site.guidelines() ).site.guidelines ).toBe( '' );
		expect(
			(
				await two.post( '/wp/v2/posts', {
					content: paragraph( 'e-mail' ),
					status: 'publish',
				} )
			).status
		).toBe( 201 );
		expect(
			(
				await site
					.as( 'author', `${ site.url }/two/?rest_route=` )
					.get( DOCUMENT )
			).status
		).toBeGreaterThan( 400 );
		expect(
			await site.php(
				"$one = EditorGuidelines\\get_context(); switch_to_blog( 2 ); return array( user_can( get_user_by( 'login', 'admin2' ), 'unfiltered_html' ), $one['text'] === EditorGuidelines\\get_context()['text'] );"
			)
		).toEqual( [ false, false ] );

		await site.wp( 'user', 'delete', 'admin2', '--network', '--yes' );
		const owner = site.as( 'admin', `${ site.url }/two/?rest_route=` );
		expect(
			( await owner.get( DOCUMENT ) ).body.guideline_categories.site
				.guidelines
		).toBe( EXACT );
		expect(
			( await owner.get( `${ DOCUMENT }/${ id }/revisions` ) ).body
		).toMatchObject( [
			{ guideline_categories: { site: { guidelines: EXACT } } },
		] );
		expect(
			( await owner.get( `${ API }/library/${ note.id }/revisions` ) )
				.body
		).toMatchObject( [
			{ title: { raw: EXACT }, content: { raw: EXACT } },
		] );

		// Each site has its own audit, which sees a post saved from another site, and goes with its site.
		await site.must(
			owner.patch( `${ DOCUMENT }/${ id }`, {
				status: 'publish',
				guideline_categories: CHECKED,
			} )
		);
		const audit = async ( address ) => {
			await site.wp( 'guidelines', 'audit', `--url=${ address }/` );
			const { body } = await site
				.as( 'admin', `${ address }/?rest_route=` )
				.get( `${ API }/audit/posts` );
			return body
				.map( ( { title } ) => title )
				.filter( ( title ) => title.startsWith( 'Very' ) );
		};
		await audit( `${ site.url }/two` );
		await site.php(
			"switch_to_blog( 2 ); wp_insert_post( array( 'post_title' => 'Very far' ) ); restore_current_blog(); wp_insert_post( array( 'post_title' => 'Very near' ) );"
		);
		expect( await audit( `${ site.url }/two` ) ).toEqual( [ 'Very far' ] );
		expect( await audit( site.url ) ).toEqual( [ 'Very near' ] );

		await site.wp( 'site', 'delete', '2', '--yes' );
		expect(
			await site.php(
				"return array_values( preg_grep( '/editor_guidelines_posts$/', $wpdb->get_col( 'SHOW TABLES' ) ) );"
			)
		).toEqual( [ 'wp_editor_guidelines_posts' ] );
	} );
} );
