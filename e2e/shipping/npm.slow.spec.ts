/** Each of these installs the project's dependencies anew, from what is committed. */
import { cp, mkdir, mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { extract } from 'tar';
import { ROOT, attempt, expectSuccess, npm } from '../../tools/project.mjs';
import { test } from '../support/fixtures';
import { doMainJob } from '../support/main-job';
import { withSite } from '../support/test-site';

const QUIET = [ '--no-audit', '--no-fund' ];
const folderOf = ( site ) => site.content( 'plugins/editor-guidelines' );

test( 'a clone in wp-content/plugins works after npm ci, and so does its npm tarball', ( {
	page,
} ) => {
	async function clone( site ) {
		await expectSuccess(
			'git clone',
			attempt( 'git', [ 'clone', ROOT, folderOf( site ) ] )
		);
		await npm( [ 'ci', ...QUIET ], { cwd: folderOf( site ) } );
	}
	return withSite( 'clone', { plugin: clone }, async ( cloned ) => {
		await doMainJob( cloned, page );

		await rm( path.join( folderOf( cloned ), 'build' ), {
			recursive: true,
		} );
		const tarball = (
			await npm( [ 'pack', '--silent' ], { cwd: folderOf( cloned ) } )
		)
			.trim()
			.split( '\n' )
			.pop();
		async function unpack( site ) {
			await mkdir( folderOf( site ) );
			await extract( {
				file: path.join( folderOf( cloned ), tarball ),
				cwd: folderOf( site ),
				strip: 1,
			} );
		}
		await withSite( 'tarball', { plugin: unpack }, ( site ) =>
			doMainJob( site, page )
		);
	} );
} );

test( 'npm install from a git URL gives a built plugin', ( { page } ) => {
	async function install( site ) {
		const cwd = await mkdtemp(
			path.join( tmpdir(), 'editor-guidelines-' )
		);
		await writeFile(
			path.join( cwd, 'package.json' ),
			'{ "private": true }'
		);
		await npm(
			[
				'install',
				...QUIET,
				`git+${ pathToFileURL( path.resolve( ROOT ) ) }`,
			],
			{ cwd }
		);
		await cp(
			path.join( cwd, 'node_modules/editor-guidelines' ),
			folderOf( site ),
			{ recursive: true }
		);
		await rm( cwd, { recursive: true } );
	}
	return withSite( 'git-url', { plugin: install }, ( site ) =>
		doMainJob( site, page )
	);
} );
