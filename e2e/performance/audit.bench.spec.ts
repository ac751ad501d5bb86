import { writeFile } from 'node:fs/promises';
import path from 'node:path';
import { Editor } from '../support/editor';
import { API, expect, test } from '../support/fixtures';
import { report } from './report';
import { content, guidelines } from './workload';

const ROUNDS = Number( process.env.BENCH_ROUNDS ?? 9 );
const [ FEW, MANY ] = [ 10_000, 100_000 ];

async function timed( step ) {
	const start = performance.now();
	await step();
	return performance.now() - start;
}

async function rounds( steps ) {
	const runs = Object.fromEntries(
		Object.keys( steps ).map( ( name ) => [ name, [] ] )
	);
	for ( let round = -1; round < ROUNDS; round++ ) {
		for ( const [ name, step ] of Object.entries( steps ) ) {
			const time = await timed( step );
			// The first round fills the opcode cache.
			if ( round >= 0 ) {
				runs[ name ].push( time );
			}
		}
	}
	return runs;
}

/** Five kinds of post, of which one is clean, over eight years. */
async function addPosts( site, count ) {
	const file = path.join( site.home, 'post.html' );
	await writeFile( file, content( 20 ) );
	await site.php( `
		$text = file_get_contents( '${ file }' );
		for ( $n = 0; $n < ${ count }; $n += 100 ) {
			$rows = array();
			for ( $row = $n; $row < $n + 100; $row++ ) {
				$own    = preg_replace_callback( '/term(\\d+)x/', fn( $term ) => $row % 5 ? 'term' . ( ( $term[1] + 4 * $row ) % 2000 ) . 'x' : 'today', $text );
				$date   = gmdate( 'Y-m-d H:i:s', time() - $row % 3000 * DAY_IN_SECONDS );
				$rows[] = $wpdb->prepare( "( 1, %s, %s, %s, %s, '', '', '', '', 'publish' )", $date, $date, $own, "Post $row" );
			}
			$wpdb->query( "INSERT INTO $wpdb->posts ( post_author, post_date, post_date_gmt, post_content, post_title, post_excerpt, to_ping, pinged, post_content_filtered, post_status ) VALUES " . implode( ',', $rows ) );
			$wpdb->flush();
		}
		$wpdb->query( "ANALYZE TABLE $wpdb->posts" );` );
}

test( 'the audit, with 100,000 posts against 10,000', async ( {
	site,
	admin,
	page,
} ) => {
	test.skip(
		! process.env.MYSQL_SOCKET,
		'It is measured on MariaDB: set MYSQL_SOCKET.'
	);
	await site.publishGuidelines( guidelines( 2000 ) );
	await site.must(
		admin.post( `${ API }/settings`, { manager_roles: [ 'editor' ] } )
	);
	const probe = path.join( site.home, 'peak.php' );
	await writeFile(
		probe,
		'<?php register_shutdown_function( fn() => fwrite( STDERR, memory_get_peak_usage() / 1048576 ) );'
	);

	async function index( total ) {
		let result;
		const time = await timed(
			async () =>
				( result = await site.cli( [
					'guidelines',
					'audit',
					'--rebuild',
					`--require=${ probe }`,
				] ) )
		);
		expect( result.stdout ).toContain(
			`Posts: ${ total }. Clean: ${ total / 5 }.`
		);
		return { time: time / 1000, peak: Number( result.stderr ) };
	}
	await addPosts( site, FEW );
	const few = await index( FEW );
	await addPosts( site, MANY - FEW );
	const many = await index( MANY );
	report(
		'Indexing, 100,000 posts against 10,000',
		[ many.time ],
		[ few.time ],
		's'
	);
	report( '  its peak memory', [ many.peak ], [ few.peak ], 'MB' );

	await site.logIn( page.context(), 'editor' );
	const open = async ( address, headers = {} ) => {
		const response = await page.request.get( `${ site.url }/${ address }`, {
			headers,
		} );
		expect( response.status() ).toBe( 200 );
		return response.text();
	};
	const nonce = await open( 'wp-admin/admin-ajax.php?action=rest-nonce' );
	const rest = ( route ) =>
		open( `?rest_route=${ API }/audit/${ route }`, {
			'X-WP-Nonce': nonce,
		} );
	const editor = new Editor( page, site );
	const list = ( isBare ) => async () => {
		await editor.setBare( isBare );
		expect(
			( await open( 'wp-admin/edit.php' ) ).includes(
				'column-editor_guidelines'
			)
		).toBe( ! isBare );
	};
	const runs = await rounds( {
		control: list( true ),
		bare: list( true ),
		column: list( false ),
		async first() {
			await open( 'wp-admin/admin.php?page=editor-guidelines&tab=audit' );
			expect( JSON.parse( await rest( 'summary' ) ).checked ).toBe(
				MANY
			);
		},
		byPost: () => rest( 'posts&per_page=20' ),
	} );
	report(
		'The audit’s first screen against the Posts list',
		runs.first,
		runs.bare
	);
	report( '  a page of posts', runs.byPost, runs.bare );
	report( 'The Posts list with our column', runs.column, runs.bare );
	report( '  bare against bare', runs.control, runs.bare );

	const { id } = await site.createPost( { status: 'publish' } );
	let edition = 0;
	const save = ( isBare ) => async () => {
		await editor.setBare( isBare );
		const response = await page.request.post(
			`${ site.url }/?rest_route=/wp/v2/posts/${ id }`,
			{
				headers: { 'X-WP-Nonce': nonce },
				data: { title: `Post ${ ++edition }`, content: content( 20 ) },
			}
		);
		expect( response.status() ).toBe( 200 );
	};
	const saves = await rounds( {
		control: save( true ),
		bare: save( true ),
		ours: save( false ),
	} );
	report( 'Saving a published post', saves.ours, saves.bare );
	report( '  bare against bare', saves.control, saves.bare );
} );
