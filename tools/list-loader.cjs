const path = require( 'node:path' );

/**
 * A webpack loader for src/checks/lists. It runs the file during the build, so that its chunk holds only what it
 * exports, and writes the same to build/lists for PHP.
 *
 * @this {import('webpack').LoaderContext<{}>}
 */
module.exports = async function listLoader() {
	const json = JSON.stringify(
		await this.importModule( `!!${ this.resourcePath }` )
	);
	this.emitFile(
		`lists/${ path.basename( this.resourcePath, '.cjs' ) }.json`,
		json
	);
	return `module.exports = ${ json };`;
};
