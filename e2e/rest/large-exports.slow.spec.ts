/** Exports of 12 MB, on a site that has 128 MB of memory and cannot raise it. */
import { writeFile } from 'node:fs/promises';
import path from 'node:path';
import { gzipSync } from 'node:zlib';
import { API, expect, test } from '../support/fixtures';
import { withSite } from '../support/test-site';

const MB = 1024 * 1024;
const fill = ( unit, size ) => unit.repeat( Math.floor( size / unit.length ) );
const times = ( count, make ) =>
	Array.from( { length: count }, ( _, n ) => make( n ) );

test( 'each export of a document at its largest comes back, over REST and WP-CLI', () =>
	withSite(
		'small-memory',
		{ constants: { WP_MAX_MEMORY_LIMIT: '128M' } },
		async ( site ) => {
			const admin = site.as( 'admin' );
			const prose = ( n ) =>
				fill(
					`## Part ${ n }\n\n${ 'Say "what" you mean. '.repeat(
						20
					) }Then stop.\n\n`,
					100000
				).trim();
			const terms = times( 20000, ( n ) => ( {
				avoid: `old${ n }`,
				use: 'new',
				note: 'House style. '.repeat( 20 ).trim(),
			} ) );
			const file = path.join( site.home, 'large' );
			await site.must(
				admin.post(
					`${ API }/import?_fields=version`,
					gzipSync(
						JSON.stringify( {
							guideline_categories: {
								copy: { checks: [ { type: 'terms', terms } ] },
								...Object.fromEntries(
									times( 58, ( n ) => [
										`part-${ n }`,
										{
											label: `Part ${ n }`,
											guidelines: prose( n ),
										},
									] )
								),
							},
						} )
					)
				)
			);
			expect(
				await site.php(
					'return strlen( EditorGuidelines\\Guidelines\\Storage::load()->encode() );'
				)
			).toBeGreaterThan( 11.8 * MB );

			for ( const [ format, isChanged ] of [
				[ 'json', true ],
				[ 'markdown', true ],
				[ 'csv', false ],
			] ) {
				const { filename, content } = await site.must(
					admin.get( `${ API }/export?format=${ format }` )
				);
				const route = `${ API }/import?filename=${ filename }&mode=replace`;
				const changed = async ( bytes, query = '' ) =>
					(
						await site.must( admin.post( route + query, bytes ) )
					).changes.map( ( { id } ) => id );
				expect(
					await changed( Buffer.from( content ), '&dry_run=1' ),
					format
				).toEqual( [] );

				// An edited copy is saved, and then the export over it.
				const edited = content.replace(
					isChanged ? 'Then stop.' : 'old0,new',
					isChanged ? 'Then halt.' : 'old0,now'
				);
				expect( await changed( gzipSync( edited ) ), format ).toEqual( [
					isChanged ? 'part-0' : 'copy',
				] );
				await writeFile( file, content );
				expect(
					await site.wp(
						'guidelines',
						'import',
						file,
						'--mode=replace',
						`--exec=WP_CLI::add_wp_hook( 'init', fn() => ini_set( 'memory_limit', '128M' ) );`
					),
					format
				).toContain( 'Entries changed: 1.' );
			}
		}
	) );
