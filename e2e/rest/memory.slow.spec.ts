/** On a site that has 128 MB of memory and cannot raise it. */
import { gzipSync } from 'node:zlib';
import { API, expect, test } from '../support/fixtures';
import { withSite } from '../support/test-site';

const MB = 1024 * 1024;
const TOO_LARGE = { code: 'editor_guidelines_too_large' };

const chapters = ( size, count, line ) =>
	Array.from(
		{ length: count },
		( _, n ) =>
			`## Part ${ n }\n\n${ line.repeat( size / count / line.length ) }`
	).join( '' );

test( 'a huge guide is refused clearly, and a page of long documents is listed', () =>
	withSite(
		'small-memory-requests',
		{ constants: { WP_MAX_MEMORY_LIMIT: '128M' } },
		async ( site ) => {
			const admin = site.as( 'admin' );
			const guide = chapters( 31 * MB, 150, 'Say what you mean.\n\n' );
			for ( const [ name, bytes ] of Object.entries( {
				plain: guide,
				windows: chapters( 31 * MB, 150, 'Say what you mean.\r\n' ),
				marked: `\uFEFF${ guide }`,
				latin: Buffer.from( `Café au lait.\n\n${ guide }`, 'latin1' ),
				headings: chapters( 31 * MB, 45000, 'Stop it.\n' ),
				lines: chapters( 11 * MB, 150, 'Stop it.\n' ),
			} ) ) {
				const { body } = await admin.post(
					`${ API }/import?filename=a.md&dry_run=1`,
					gzipSync( bytes, { level: 1 } )
				);
				expect( body, name ).toMatchObject( TOO_LARGE );
			}

			await site.php(
				`for ( $n = 0; $n < 100; $n++ ) {
				EditorGuidelines\\Library\\Librarian::save( null, array( 'title' => "Long $n", 'guideline_type' => 'memory', 'content' => str_repeat( '😀', 85000 ) ) );
				wp_cache_flush();
			}`,
				'--user=admin'
			);
			const list = async ( query ) =>
				( await admin.get( `${ API }/library?${ query }` ) ).body;
			expect( await list( 'per_page=100' ) ).toHaveLength( 100 );
			expect( await list( 'per_page=100&search=long' ) ).toHaveLength(
				100
			);
			expect(
				await list( 'per_page=100&_fields=content' )
			).toMatchObject( TOO_LARGE );
			expect( await list( 'per_page=5&_fields=content' ) ).toHaveLength(
				5
			);
		}
	) );
