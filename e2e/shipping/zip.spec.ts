import path from 'node:path';
import AdmZip from 'adm-zip';
import { writeZip } from '../../tools/zip.mjs';
import { API, expect, test } from '../support/fixtures';
import { doMainJob } from '../support/main-job';
import { withSite } from '../support/test-site';

const zipOf = ( site ) => path.join( site.home, 'editor-guidelines.zip' );

async function plugin( site ) {
	writeZip( zipOf( site ) );
	await site.wp( 'plugin', 'install', zipOf( site ) );
}

const count = ( site ) =>
	site.php( `return array_map( 'intval', array(
		$wpdb->get_var( "SELECT COUNT(*) FROM $wpdb->posts WHERE post_type IN ( 'editor_guideline', 'revision' )" ),
		$wpdb->get_var( "SELECT COUNT(*) FROM $wpdb->postmeta WHERE meta_key LIKE '%editor_guidelines%'" ),
		$wpdb->get_var( "SELECT COUNT(*) FROM $wpdb->options WHERE option_name LIKE 'editor_guideline%' AND option_name <> 'editor_guidelines_audit'" ),
		$wpdb->get_var( "SELECT COUNT(*) FROM $wpdb->term_taxonomy WHERE taxonomy = 'editor_guideline_type'" ),
	) );` );

/** Its tables and its state, which go with the plugin whatever was chosen. */
const audit = ( site ) =>
	site.php( `return array_merge(
		$wpdb->get_col( "SHOW TABLES LIKE '%editor_guidelines%'" ),
		$wpdb->get_col( "SELECT option_name FROM $wpdb->options WHERE option_name = 'editor_guidelines_audit'" )
	);` );

test( 'the zip does the main job in a clean WordPress, and takes its data along only if an admin chose that @smoke', ( {
	page,
} ) =>
	withSite( 'zip', { plugin }, async ( site ) => {
		const names = new AdmZip( zipOf( site ) )
			.getEntries()
			.map( ( { entryName } ) => entryName.split( '/' )[ 1 ] );
		expect( [ ...new Set( names ) ].sort() ).toEqual( [
			'LICENSE',
			'block.css',
			'block.json',
			'build',
			'editor-guidelines.php',
			'includes',
			'readme.txt',
			'uninstall.php',
		] );
		await doMainJob( site, page );

		await site.createPost( { editor_guidelines_brief: 'Brief' } );
		await site.as( 'author' ).post( `${ API }/library`, {
			title: 'Note',
			guideline_type: 'memory',
		} );
		await site.wp( 'guidelines', 'audit' );
		expect( await audit( site ) ).toHaveLength( 4 );
		const [ guidelines, stored ] = [
			await site.guidelines(),
			await count( site ),
		];
		await site.wp(
			'plugin',
			'uninstall',
			'editor-guidelines',
			'--deactivate'
		);
		expect( await audit( site ) ).toEqual( [] );
		await site.wp( 'plugin', 'install', zipOf( site ), '--activate' );
		expect( [ await site.guidelines(), await count( site ) ] ).toEqual( [
			guidelines,
			stored,
		] );

		await site
			.as( 'admin' )
			.post( `${ API }/settings`, { delete_on_uninstall: true } );
		await site.wp(
			'plugin',
			'uninstall',
			'editor-guidelines',
			'--deactivate'
		);
		expect( await count( site ) ).toEqual( [ 0, 0, 0, 0 ] );
		expect( await audit( site ) ).toEqual( [] );
	} ) );
