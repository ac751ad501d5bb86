// The `convert` command as one file, since the npm package installs no dependencies.
const path = require( 'node:path' );
const licenses = require( './licenses.cjs' );

const root = path.join( __dirname, '..' );

/** @type {import('webpack').Configuration} */
module.exports = {
	mode: 'production',
	target: 'node20',
	context: root,
	entry: './src/convert/cli.ts',
	output: {
		path: path.join( root, 'bin' ),
		filename: 'convert.cjs',
		asyncChunks: false,
		// Its date is how `npm run convert` knows that it is up to date.
		compareBeforeEmit: false,
	},
	resolve: { extensions: [ '.ts', '...' ] },
	module: {
		rules: [
			{
				test: /\.ts$/,
				loader: require.resolve( 'babel-loader' ),
				options: { presets: [ '@wordpress/babel-preset-default' ] },
			},
		],
	},
	optimization: { minimize: false },
	plugins: [
		licenses,
		( compiler ) =>
			new compiler.webpack.BannerPlugin( {
				banner: '#!/usr/bin/env node',
				raw: true,
			} ).apply( compiler ),
	],
	stats: 'errors-warnings',
};
