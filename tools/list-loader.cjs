const path = require( 'node:path' );

/**
 * A webpack loader for src/checks/lists. It runs the file during the build, so that its chunk holds only what it
 * exports, and writes the same to build/lists for PHP.
 *
 * @this {import('webpack').LoaderContext<{}>}
 */
module.exports = function listLoader() {
	delete require.cache[ this.resourcePath ];
	const json = JSON.stringify( require( this.resourcePath ) );
	// This is how licenses.cjs learns where the words came from.
	require.cache[ this.resourcePath ]?.children.forEach( ( { filename } ) =>
		this.addBuildDependency( filename )
	);
	this.emitFile(
		`lists/${ path.basename( this.resourcePath, '.cjs' ) }.json`,
		json
	);
	return `module.exports = ${ json };`;
};
