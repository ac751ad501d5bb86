import { paragraph } from '../support/blocks';
import { CHECKED } from '../support/checks';
import { API, expect, test } from '../support/fixtures';

test.beforeEach( ( { site } ) => site.publishGuidelines( CHECKED ) );

test( '--fix changes only the text, footnotes included, leaves true revisions, and is heard of', async ( {
	site,
} ) => {
	const content = ( word ) =>
		`<!-- wp:paragraph {"style":{"css":"color:red"}} --><p>An ${ word }<sup data-fn="a" class="fn"><a href="#a" id="a-link">1</a></sup></p><!-- /wp:paragraph --><!-- wp:footnotes /-->`;
	const footnotes = ( word ) =>
		JSON.stringify( [
			{ id: 'a', content: `By ${ word } <iframe src="/map"></iframe>` },
		] );
	const { id } = await site.createPost(
		{
			status: 'pending',
			content: content( 'e-mail' ),
			meta: { footnotes: footnotes( 'e-mail' ) },
		},
		'admin'
	);
	await site.as( 'admin' ).post( `/wp/v2/posts/${ id }`, { slug: 'kept' } );
	const rows = () =>
		site.php(
			`return $wpdb->get_results( "SELECT p.*, m.meta_value AS footnotes FROM $wpdb->posts p LEFT JOIN $wpdb->postmeta m ON m.post_id = p.ID AND m.meta_key = 'footnotes' WHERE ${ id } IN ( p.ID, p.post_parent ) ORDER BY p.ID" );`
		);
	const texts = ( word ) => ( {
		post_content: content( word ),
		footnotes: footnotes( word ),
	} );
	const [ before ] = await rows();
	expect( before ).toMatchObject( {
		post_name: 'kept',
		...texts( 'e-mail' ),
	} );

	expect(
		await site.wp(
			'guidelines',
			'check',
			'--fix',
			`--exec=WP_CLI::add_wp_hook( 'save_post_post', fn( $id ) => print( "Heard $id." ) );`
		)
	).toMatch( new RegExp( `Heard ${ id }\\..*Fixed: 2\\.`, 's' ) );
	const [ after, ...revisions ] = await rows();
	expect( after ).toEqual( { ...before, ...texts( 'email' ) } );
	expect( revisions ).toMatchObject( [
		texts( 'e-mail' ),
		texts( 'email' ),
	] );
} );

test( 'a fix does not overwrite an edit made since the check', async ( {
	site,
} ) => {
	const { id } = await site.createPost( { content: 'e-mail' } );
	expect(
		await site.php( `
			$post = get_post( ${ id } );
			$wpdb->update( $wpdb->posts, array( 'post_content' => 'Newer' ), array( 'ID' => ${ id } ) );
			$save = EditorGuidelines\\Input\\Problem::guard( 'EditorGuidelines\\Checks\\FixWriter::save' );
			return array( $save( $post, array( 'content' => 'email' ) )->get_error_code(), get_post( ${ id } )->post_content );` )
	).toEqual( [ 'editor_guidelines_conflict', 'Newer' ] );
} );

test( 'reports name the pattern that a finding is in, and --fix leaves it alone', async ( {
	site,
	admin,
} ) => {
	const pattern = await site.createPost(
		{
			title: 'Footer',
			status: 'publish',
			content: paragraph( 'In order to' ),
		},
		'admin',
		'blocks'
	);
	await site.createPost( {
		content: `<!-- wp:block {"ref":${ pattern.id }} /-->`,
	} );
	expect(
		await site.wp( 'guidelines', 'check', '--fix', '--format=csv' )
	).toMatch(
		new RegExp( `In the pattern “Footer” \\(#${ pattern.id }\\): .*,no` )
	);
	expect( ( await admin.get( `${ API }/audit` ) ).body.posts ).toMatchObject(
		[
			{
				findings: [
					{
						pattern: { title: 'Footer' },
						pattern_link: expect.stringContaining(
							`${ pattern.id }`
						),
					},
				],
			},
		]
	);
} );
