import { CHECKED } from '../support/checks';
import { API, expect, test } from '../support/fixtures';

test( 'fifteen posts of 2 MB are exported whole within 128 MB, and are refused as one page', async ( {
	site,
	admin,
} ) => {
	await site.php( `
		$block = '<!-- wp:paragraph --><p>Send an e-mail to the harbour office before the tide turns at noon today</p><!-- /wp:paragraph -->';
		for ( $n = 0; $n < 15; $n++ ) {
			$wpdb->insert( $wpdb->posts, array( 'post_title' => "P$n", 'post_content' => str_repeat( $block, 17000 ), 'post_author' => 1 ) );
		}` );
	await site.publishGuidelines( CHECKED );
	await site.wp( 'guidelines', 'audit' );

	const counts = [];
	for ( let after = 0; after !== null;  ) {
		const { posts, next } = await site.must(
			admin.get( `${ API }/audit/export?after=${ after }` )
		);
		counts.push( ...posts.map( ( { samples } ) => samples.length ) );
		after = next;
	}
	expect( counts ).toEqual( Array( 15 ).fill( 17000 ) );

	const page = await site.must(
		admin.get( `${ API }/audit/posts?per_page=20` )
	);
	expect( page.map( ( { samples } ) => samples.length ) ).toEqual(
		Array( 15 ).fill( 3 )
	);
	expect(
		await admin.get( `${ API }/audit/posts?per_page=25&samples=1000000` )
	).toMatchObject( {
		status: 413,
		body: { code: 'editor_guidelines_too_large' },
	} );
} );
