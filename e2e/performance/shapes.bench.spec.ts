import { writeFile } from 'node:fs/promises';
import path from 'node:path';
import { heading, paragraph } from '../support/blocks';
import { ALL_CHECKS, runEngine } from '../support/engines';
import { expect, test } from '../support/fixtures';
import { report } from './report';

const ROUNDS = Number( process.env.BENCH_ROUNDS ?? 5 );

const many = ( count, make ) =>
	Array.from( { length: count }, ( _, n ) => make( n ) ).join( '' );

const table = ( rows ) =>
	`<!-- wp:table --><figure class="wp-block-table"><table><tbody>${ rows }</tbody></table></figure><!-- /wp:table -->`;

/** Each takes how many of its parts to have. */
const SHAPES = {
	'one table': ( count ) => ( {
		content: table(
			many( count, ( n ) => `<tr><td>${ n }</td><td>e-mail</td></tr>` )
		),
	} ),
	'one table of links and quotations': ( count ) => ( {
		content: table(
			many(
				count / 2,
				( n ) =>
					`<tr><td><a href="/${ n }">Tides</a></td><td><q>Yes</q> e-mail</td></tr>`
			)
		),
	} ),
	'one list': ( count ) => ( {
		content: `<!-- wp:list --><ul>${ many(
			count,
			( n ) =>
				`<!-- wp:list-item --><li>Send e-mail ${ n }</li><!-- /wp:list-item -->`
		) }</ul><!-- /wp:list -->`,
	} ),
	'one classic block': ( count ) => ( {
		content: many( count, ( n ) => `Send e-mail ${ n }.\n\n` ),
	} ),
	'one paragraph': ( count ) => ( {
		content: paragraph(
			many( count / 2, ( n ) => `Send <em>one</em> e-mail ${ n }. ` )
		),
	} ),
	'one paragraph of quotations': ( count ) => ( {
		content: paragraph(
			many( count / 2, () => '“Yes,” says e-mail. Stay in port. ' )
		),
	} ),
	'one sentence': ( count ) => ( {
		content: paragraph( many( count / 2, ( n ) => `e-mail ${ n }, ` ) ),
	} ),
	'one paragraph of names and numbers': ( count ) => ( {
		content: paragraph(
			many(
				count / 10,
				( n ) =>
					`The E-mail Office has 5 percent of the_file${ n } and the HBRC. `
			)
		),
	} ),
	'one footnote': ( count ) => ( {
		content: '',
		footnotes: JSON.stringify( [
			{ id: 'note', content: many( count / 2, () => 'An e-mail.\n' ) },
		] ),
	} ),
	headings: ( count ) => ( {
		content: many( count / 5, ( n ) => heading( `E-mail ${ n }`, 4 ) ),
	} ),
	footnotes: ( count ) => ( {
		content: '',
		footnotes: JSON.stringify(
			Array.from( { length: count / 2 }, ( _, n ) => ( {
				id: `note-${ n }`,
				content: `By e-mail ${ n }.`,
			} ) )
		),
	} ),
};

// Less those that would take these posts past the limit on findings.
const guidelines = {
	...ALL_CHECKS,
	copy: {
		checks: [
			...ALL_CHECKS.copy.checks.filter(
				( { type, literal } ) =>
					! literal &&
					! [ 'occurrence', 'capitalization', 'length' ].includes(
						type
					)
			),
			{
				type: 'terms',
				terms: [ { avoid: 'port' } ],
				except: [ 'in port' ],
			},
			{
				type: 'pattern',
				patterns: [ { find: 'Stay' } ],
				exceptions: [ 'Stay in' ],
			},
		],
	},
};

function timeScript( post ) {
	const before = process.cpuUsage();
	runEngine( { guidelines, ...post }, () => undefined );
	const { user, system } = process.cpuUsage( before );
	return ( user + system ) / 1000;
}

for ( const [ name, make ] of Object.entries( SHAPES ) ) {
	test( `ten times as much of ${ name }, in CPU time`, async ( { site } ) => {
		const posts = [ make( 1500 ), make( 15000 ) ];
		const file = path.join( site.home, 'shapes.json' );
		await writeFile( file, JSON.stringify( { guidelines, posts } ) );
		const { found, ...times } = await site.php( `
			$given  = wp_json_file_decode( '${ file }', array( 'associative' => true ) );
			$engine = new EditorGuidelines\\Checks\\Engine( ( new EditorGuidelines\\Manage\\Patch( $given['guidelines'] ) )->apply( array() ) );
			$now    = fn( $used ) => ( $used['ru_utime.tv_sec'] + $used['ru_stime.tv_sec'] ) * 1e3 + ( $used['ru_utime.tv_usec'] + $used['ru_stime.tv_usec'] ) / 1e3;
			$engine->check( $given['posts'][0], array(), true );
			for ( $round = 0; $round < ${ ROUNDS }; $round++ ) {
				foreach ( array( 'check', 'fix' ) as $task ) {
					foreach ( $given['posts'] as $size => $post ) {
						$start                     = $now( getrusage() );
						$result['found'][ $size ]  = count( $engine->check( $post, array(), 'fix' === $task ) );
						$result[ $task ][ $size ][] = $now( getrusage() ) - $start;
					}
				}
			}
			return $result;` );
		expect( found[ 1 ] ).toBeGreaterThan( 9 * found[ 0 ] );

		timeScript( posts[ 0 ] );
		const rounds = Array.from( { length: ROUNDS }, () =>
			posts.map( timeScript )
		);
		report( `${ name }: PHP`, times.check[ 1 ], times.check[ 0 ] );
		report( '  with fixes', times.fix[ 1 ], times.fix[ 0 ] );
		report(
			'  TypeScript, with fixes',
			rounds.map( ( [ , large ] ) => large ),
			rounds.map( ( [ small ] ) => small )
		);
	} );
}
