import { cp, mkdir, readFile, rm, writeFile } from 'node:fs/promises';
import path from 'node:path';
import { expect } from '@playwright/test';
import { LOCAL, ROOT, attempt, expectSuccess } from '../../tools/project.mjs';
import { findRuntime } from '../../tools/site/runtime.mjs';
import { PASSWORD, Site } from '../../tools/site/site.mjs';

export const API = '/editor-guidelines/v1';
export const DOCUMENT = `${ API }/content-guidelines`;

/** With `MYSQL_SOCKET`, sites use that server, as root with no password, in place of SQLite. */
async function freshDatabase( site ) {
	const socket = process.env.MYSQL_SOCKET;
	if ( ! socket ) {
		return {};
	}
	const name = `editor_guidelines_test_${ site.replaceAll( '-', '_' ) }`;
	await expectSuccess(
		'Creating a database',
		attempt( 'mariadb', [
			'--no-defaults',
			`--socket=${ socket }`,
			'--user=root',
			'-e',
			`DROP DATABASE IF EXISTS ${ name }; CREATE DATABASE ${ name }`,
		] )
	);
	return { DB_HOST: `localhost:${ socket }`, DB_USER: 'root', DB_NAME: name };
}

/** Runs a test on a site that is set up in a way of its own. */
export async function withSite( name, options, run ) {
	const site = await TestSite.start( name, options );
	try {
		await run( site );
		expect( await site.takeLog() ).toBe( '' );
	} finally {
		await site.stop();
	}
}

/** A running WordPress with a user for each role. */
export class TestSite extends Site {
	passwords = {};
	sessions = new Map();
	server;

	static async start(
		name,
		{
			constants = {},
			runtime = undefined,
			plugin = undefined,
			before = undefined,
		} = {}
	) {
		const database = await freshDatabase( name );
		const site = new TestSite(
			path.join( LOCAL, 'test-sites', name ),
			runtime ?? ( await findRuntime() ),
			{
				DISABLE_WP_CRON: true,
				// The guidelines keep their history regardless.
				WP_POST_REVISIONS: false,
				...database,
				...constants,
			}
		);
		await site.choosePort();
		await site.install( 'Test site' );
		await mkdir( site.content( 'mu-plugins' ) );
		await cp(
			path.join( ROOT, 'e2e/support/test-site.php' ),
			site.content( 'mu-plugins/test-site.php' )
		);
		await cp( path.join( ROOT, 'e2e/plugins' ), site.content( 'plugins' ), {
			recursive: true,
		} );
		await ( plugin ? plugin( site ) : site.linkPlugin() );
		site.passwords = JSON.parse(
			await site.wp( 'eval', 'echo wp_json_encode( e2e_prepare() );' )
		);
		await before?.( site );
		site.server = await site.serve();
		return site;
	}

	async stop() {
		await this.server.stop();
		await rm( this.folder, { recursive: true, force: true } );
	}

	/** A REST client for a user, or for a visitor. */
	as( user = 'visitor', base = `${ this.url }/?rest_route=` ) {
		const send =
			( method ) =>
			async ( route, body?, headers = {} ) => {
				const isBytes = body instanceof Uint8Array;
				const response = await fetch(
					base +
						( base.includes( '?' )
							? route.replace( '?', '&' )
							: route ),
					{
						method,
						body: isBytes ? body : JSON.stringify( body ),
						headers: {
							'Content-Type': isBytes
								? 'application/octet-stream'
								: 'application/json',
							...( user !== 'visitor' && {
								Authorization: `Basic ${ btoa(
									`${ user }:${ this.passwords[ user ] }`
								) }`,
							} ),
							...headers,
						},
					}
				);
				const text = await response.text();
				const isJson = response.headers
					.get( 'content-type' )
					?.includes( 'json' );
				return {
					status: response.status,
					headers: response.headers,
					text,
					body: isJson && text ? JSON.parse( text ) : text,
				};
			};
		return {
			get: send( 'GET' ),
			post: send( 'POST' ),
			patch: send( 'PATCH' ),
			delete: send( 'DELETE' ),
			options: send( 'OPTIONS' ),
		};
	}

	async logIn( context, user ) {
		if ( this.sessions.has( user ) ) {
			return context.addCookies( this.sessions.get( user ) );
		}
		await context.request.post( `${ this.url }/wp-login.php`, {
			form: { log: user, pwd: PASSWORD },
			maxRedirects: 0,
		} );
		this.sessions.set(
			user,
			( await context.cookies() ).filter( ( { name } ) =>
				name.startsWith( 'wordpress' )
			)
		);
	}

	async must( request ) {
		const { status, text, body } = await request;
		if ( status >= 300 ) {
			throw new Error( `Setting up failed with ${ status }: ${ text }` );
		}
		return body;
	}

	/** Empties the site, and leaves only these plugins from `e2e/plugins` active beside ours. */
	reset( ...plugins ) {
		return this.must(
			this.as( 'admin' ).post( '/e2e/v1/reset', { plugins } )
		);
	}

	publishGuidelines( categories ) {
		return this.must(
			this.as( 'admin' ).post( DOCUMENT, {
				status: 'publish',
				guideline_categories: categories,
			} )
		);
	}

	async guidelines( user = 'author' ) {
		return ( await this.must( this.as( user ).get( DOCUMENT ) ) )
			.guideline_categories;
	}

	createPost( fields, user = 'author', type = 'posts' ) {
		return this.must(
			this.as( user ).post( `/wp/v2/${ type }`, {
				title: 'A post',
				...fields,
			} )
		);
	}

	/** Runs PHP inside the site, and gives back what it returns. */
	async php( code, ...flags ) {
		const script = path.join( this.home, 'eval.php' );
		await writeFile(
			script,
			`<?php echo wp_json_encode( ( function () { global $wpdb; ${ code } } )() );`
		);
		return JSON.parse( await this.wp( 'eval-file', script, ...flags ) );
	}

	/** What PHP has logged since the last call. */
	async takeLog() {
		const log = await readFile( this.content( 'debug.log' ), 'utf8' ).catch(
			() => ''
		);
		await writeFile( this.content( 'debug.log' ), '' );
		// WP-CLI's own commands use things that PHP and WordPress have deprecated, and check for updates.
		return log.replace(
			/^.*Deprecated: .*(wp-cli\.phar|seems_utf8).*\n|^.*could not establish a secure connection.*\n/gm,
			''
		);
	}
}
