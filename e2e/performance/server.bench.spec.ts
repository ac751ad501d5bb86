import { writeFile } from 'node:fs/promises';
import path from 'node:path';
import { expect, test } from '../support/fixtures';
import { report } from './report';
import { content, guidelines, heavyGuide } from './workload';

const ROUNDS = Number( process.env.BENCH_ROUNDS ?? 9 );

test( 'POST /check, each time in a fresh process', async ( { site } ) => {
	for ( const blocks of [ 100, 1000 ] ) {
		await writeFile(
			path.join( site.home, `${ blocks }.html` ),
			content( blocks )
		);
	}
	const time = ( blocks, step ) =>
		site.php(
			`$content = file_get_contents( '${ path.join(
				site.home,
				`${ blocks }.html`
			) }' );
			rest_get_server();
			$request = new WP_REST_Request( 'POST', '/editor-guidelines/v1/check' );
			$request->set_body_params( compact( 'content' ) );
			do_blocks( $content );
			$start = hrtime( true );
			$result = ${ step };
			return array( ( hrtime( true ) - $start ) / 1e6, $result );`,
			'--user=author'
		);
	const render = async () =>
		( await time( 1000, 'strlen( do_blocks( $content ) )' ) )[ 0 ];
	async function check( blocks, guide ) {
		await site.reset();
		await site.publishGuidelines( guide );
		const [ ms, findings ] = await time(
			blocks,
			'count( rest_do_request( $request )->get_data()["findings"] )'
		);
		expect( findings ).toBeGreaterThanOrEqual( blocks * 0.15 );
		return ms;
	}

	const steps = {
		render,
		full: () => check( 1000, guidelines( 2000 ) ),
		control: render,
		heavy: () => check( 1000, heavyGuide() ),
		fewTerms: () => check( 1000, guidelines( 200 ) ),
		fewBlocks: () => check( 100, guidelines( 2000 ) ),
	};
	const runs = Object.fromEntries(
		Object.keys( steps ).map( ( name ) => [ name, [] ] )
	);
	for ( let round = 0; round < ROUNDS; round++ ) {
		for ( const [ name, step ] of Object.entries( steps ) ) {
			runs[ name ].push( await step() );
		}
	}
	report( 'POST /check against do_blocks', runs.full, runs.render );
	report( '  under the heavy guide', runs.heavy, runs.render );
	report( '  do_blocks against itself', runs.control, runs.render );
	report( '2,000 terms against 200', runs.full, runs.fewTerms );
	report( '1,000 blocks against 100', runs.full, runs.fewBlocks );
} );

test( 'the memory of wp guidelines check', async ( { site } ) => {
	await site.publishGuidelines( guidelines( 2000 ) );
	const probe = path.join( site.home, 'peak.php' );
	await writeFile(
		probe,
		'<?php register_shutdown_function( fn() => fwrite( STDERR, memory_get_peak_usage() / 1048576 ) );'
	);
	const file = path.join( site.home, 'post.html' );
	await writeFile( file, content( 20 ) );
	async function peakWithMore( posts ) {
		await site.php( `
			$row = $wpdb->prepare( "( %s, 'A post', '', '', '', '', 'publish' )", file_get_contents( '${ file }' ) );
			for ( $n = 0; $n < ${ posts }; $n += 100 ) {
				$wpdb->query( "INSERT INTO $wpdb->posts ( post_content, post_title, post_excerpt, to_ping, pinged, post_content_filtered, post_status ) VALUES " . implode( ',', array_fill( 0, 100, $row ) ) );
			}` );
		const { stdout, stderr } = await site.cli( [
			'guidelines',
			'check',
			'--format=json',
			`--require=${ probe }`,
		] );
		return {
			peak: Number( stderr ),
			findings: JSON.parse( stdout ).length,
		};
	}
	const [ small, large ] = [
		await peakWithMore( 1000 ),
		await peakWithMore( 9000 ),
	];
	expect( [ small.findings, large.findings ] ).toEqual( [ 3000, 30000 ] );
	report(
		'Peak memory, 10,000 posts against 1,000',
		[ large.peak ],
		[ small.peak ],
		'MB'
	);
} );
