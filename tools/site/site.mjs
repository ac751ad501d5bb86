import { cp, mkdir, rm, symlink, writeFile } from 'node:fs/promises';
import path from 'node:path';
import { ROOT, attempt, expectSuccess } from '../project.mjs';
import { downloadWordPress } from './download.mjs';
import { freePort, serve } from './server.mjs';

export const PASSWORD = 'password';

/** @typedef {Record<string, string | number | boolean>} Constants */

/** @type {Constants} */
const CONSTANTS = {
	DB_NAME: 'wordpress',
	DB_USER: '',
	DB_PASSWORD: '',
	DB_HOST: '',
	DB_CHARSET: 'utf8mb4',
	DB_COLLATE: '',
	WP_DEBUG: true,
	WP_DEBUG_LOG: true,
	WP_DEBUG_DISPLAY: false,
	WP_ENVIRONMENT_TYPE: 'local',
	WP_HTTP_BLOCK_EXTERNAL: true,
	AUTOMATIC_UPDATER_DISABLED: true,
	CONCATENATE_SCRIPTS: false,
};

// On the newest PHP, WP-CLI would print notices about itself before it starts. WordPress turns them back on.
const NO_DEPRECATIONS = 'error_reporting=22527';

/** A WordPress in a folder, with the means to run it. */
export class Site {
	/**
	 * @param {string}                          home        Holds the site and its server log.
	 * @param {import('./runtime.mjs').Runtime} runtime     How to run PHP.
	 * @param {Constants}                       [constants] For `wp-config.php`. A `DB_HOST` means MySQL.
	 */
	constructor( home, runtime, constants = {} ) {
		this.home = home;
		this.folder = path.join( home, 'wordpress' );
		this.runtime = runtime;
		this.constants = constants;
		this.port = 0;
	}

	get url() {
		return `http://127.0.0.1:${ this.port }`;
	}

	/** @param {string[]} parts A path under `wp-content`. */
	content( ...parts ) {
		return path.join( this.folder, 'wp-content', ...parts );
	}

	/** @param {number} [preferred] The port to try first. */
	async choosePort( preferred ) {
		this.port = await freePort( preferred );
		await this.configure();
	}

	/** Writes `wp-config.php`, which holds the address, as that may change between runs. */
	async configure() {
		await mkdir( this.folder, { recursive: true } );
		const address = this.constants.MULTISITE
			? {}
			: { WP_HOME: this.url, WP_SITEURL: this.url };
		const defines = Object.entries( {
			...CONSTANTS,
			...address,
			...this.constants,
		} ).map(
			( [ name, value ] ) =>
				`defined( '${ name }' ) || define( '${ name }', ${ JSON.stringify(
					value
				) } );`
		);
		await writeFile(
			path.join( this.folder, 'wp-config.php' ),
			[
				'<?php',
				...defines,
				"$table_prefix = 'wp_';",
				"defined( 'ABSPATH' ) || define( 'ABSPATH', __DIR__ . '/' );",
				"require_once ABSPATH . 'wp-settings.php';\n",
			].join( '\n' )
		);
	}

	/** @param {string} title The site's name. */
	async install( title ) {
		const files = await downloadWordPress();
		await rm( this.folder, { recursive: true, force: true } );
		await cp( path.join( files, 'latest/wordpress' ), this.folder, {
			recursive: true,
		} );
		if ( ! this.constants.DB_HOST ) {
			const driver = this.content(
				'plugins/sqlite-database-integration'
			);
			await cp(
				path.join( files, 'sqlite-database-integration' ),
				driver,
				{ recursive: true }
			);
			await cp(
				path.join( driver, 'db.copy' ),
				this.content( 'db.php' )
			);
		}
		await this.configure();
		await this.wp(
			'core',
			'install',
			`--url=${ this.url }`,
			`--title=${ title }`,
			'--admin_user=admin',
			`--admin_password=${ PASSWORD }`,
			'--admin_email=admin@example.com',
			'--skip-email'
		);
		await this.wp(
			'eval-file',
			path.join( ROOT, 'tools/site/prepare.php' ),
			PASSWORD
		);
	}

	/**
	 * Puts this checkout into the site. Its folders are linked, so that a change or a rebuild shows at once.
	 * The checkout itself cannot be: the site is inside it, so WordPress would take other plugins' files for ours.
	 */
	async linkPlugin() {
		const plugin = this.content( 'plugins/editor-guidelines' );
		await rm( plugin, { recursive: true, force: true } );
		await mkdir( plugin );
		for ( const name of [
			'editor-guidelines.php',
			'block.json',
			'block.css',
		] ) {
			await cp( path.join( ROOT, name ), path.join( plugin, name ) );
		}
		// WordPress would delete through the links, and so empty the checkout.
		await mkdir( this.content( 'mu-plugins' ), { recursive: true } );
		await writeFile(
			this.content( 'mu-plugins/keep-checkout.php' ),
			"<?php add_action( 'delete_plugin', fn( $file ) => dirname( $file ) === 'editor-guidelines' && wp_die( 'This plugin is linked to your checkout, so it cannot be deleted here.' ) );\n"
		);
		for ( const name of [ 'includes', 'build' ] ) {
			await symlink(
				path.join( ROOT, name ),
				path.join( plugin, name ),
				'junction'
			);
		}
	}

	/**
	 * Runs WP-CLI, whatever its exit code.
	 *
	 * @param {string[]}                                  args
	 * @param {string}                                    [input]   Standard input.
	 * @param {import('node:child_process').SpawnOptions} [options]
	 */
	async cli( args, input, options ) {
		const [ command, ...php ] = this.runtime.php;
		const phar = path.join(
			await downloadWordPress(),
			'wp-cli/wp-cli.phar'
		);
		return attempt(
			command,
			[
				...php,
				'-d',
				NO_DEPRECATIONS,
				phar,
				`--path=${ this.folder }`,
				'--allow-root',
				...args,
			],
			{
				env: { ...process.env, ...this.runtime.env },
				input,
				...options,
			}
		);
	}

	/** @param {string[]} args Arguments for WP-CLI, which must succeed. */
	wp( ...args ) {
		return expectSuccess(
			`wp ${ args.slice( 0, 2 ).join( ' ' ) }`,
			this.cli( args )
		);
	}

	serve() {
		return serve( this.runtime, this.folder, this.port );
	}
}
