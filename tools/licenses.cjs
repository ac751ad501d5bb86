const { existsSync, readFileSync, readdirSync } = require( 'node:fs' );
const path = require( 'node:path' );

/**
 * @param {string} from A package's folder.
 * @param {string} name One of its dependencies.
 * @return {string | undefined} Where Node would find that.
 */
function locate( from, name ) {
	const folder = path.join( from, 'node_modules', name );
	if ( existsSync( folder ) ) {
		return folder;
	}
	const parent = path.dirname( from );
	return parent === from ? undefined : locate( parent, name );
}

/**
 * Some packages come with their dependencies built in, so those are listed too.
 *
 * @param {Set<string>} folders The packages that webpack read.
 */
function notices( folders ) {
	/** @type {Map<string, Set<string>>} */
	const byText = new Map();
	for ( const folder of folders ) {
		const { name, version, license, dependencies } = JSON.parse(
			readFileSync( path.join( folder, 'package.json' ), 'utf8' )
		);
		for ( const dependency of Object.keys( dependencies ?? {} ) ) {
			const found = locate( folder, dependency );
			if ( found && ! dependency.startsWith( '@types/' ) ) {
				folders.add( found );
			}
		}
		const own =
			readdirSync( folder, { withFileTypes: true } )
				.filter(
					( file ) =>
						file.isFile() &&
						/^(licen[sc]e|copying|copyright|notice)/i.test(
							file.name
						)
				)
				.map( ( file ) =>
					readFileSync(
						path.join( folder, file.name ),
						'utf8'
					).trim()
				)
				.join( '\n\n' ) || `License: ${ license }`;
		// A package of data may credit its sources only in its README.
		const readme = path.join( folder, 'README.md' );
		const credits = existsSync( readme )
			? readFileSync( readme, 'utf8' ).match(
					/^.*\bderived\b.*(?:©|&#169;).*$/gm
			  )
			: null;
		const text = [ own, ...( credits ?? [] ) ].join( '\n\n' );
		byText.set(
			text,
			( byText.get( text ) ?? new Set() ).add( `${ name } ${ version }` )
		);
	}
	return [ ...byText ]
		.map(
			( [ text, names ] ) =>
				`${ [ ...names ].sort().join( '\n' ) }\n\n${ text }\n`
		)
		.sort()
		.join( `\n${ '='.repeat( 72 ) }\n\n` );
}

/**
 * A webpack plugin that writes the licences of the packages in a build beside it.
 *
 * @param {import('webpack').Compiler} compiler
 */
module.exports = function licenses( { hooks, webpack } ) {
	hooks.thisCompilation.tap( 'licenses', ( compilation ) => {
		compilation.hooks.finishModules.tap( 'licenses', ( modules ) => {
			const folders = [ ...modules ]
				.flatMap( ( module ) => [
					module.nameForCondition(),
					...( module.buildInfo?.buildDependencies ?? [] ),
				] )
				.flatMap(
					( file ) =>
						/^.*node_modules[\\/](@[^\\/]+[\\/])?[^\\/]+/.exec(
							file ?? ''
						)?.[ 0 ] ?? []
				);
			compilation.emitAsset(
				'third-party-licenses.txt',
				new webpack.sources.RawSource( notices( new Set( folders ) ) )
			);
		} );
	} );
};
