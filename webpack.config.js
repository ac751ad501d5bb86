const defaults = require( '@wordpress/scripts/config/webpack.config' );
const licenses = require( './tools/licenses.cjs' );

// Authors have no use for the notes for translators, so only the build for the .pot file keeps them.
const [ terser ] = defaults.optimization.minimizer;
if ( ! process.env.KEEP_TRANSLATOR_NOTES ) {
	terser.options.minimizer.options.output.comments = false;
}

// PHP enqueues each chunk's styles, which spares authors the code that would load them.
defaults.plugins.find(
	( plugin ) => plugin.constructor.name === 'MiniCssExtractPlugin'
).options.runtime = false;

module.exports = {
	...defaults,
	entry: {
		editor: './src/editor.tsx',
		'post-editor': './src/post-editor.ts',
		'site-editor': './src/site-editor.ts',
		settings: './src/settings.tsx',
		worker: { import: './src/worker.ts', chunkLoading: 'import-scripts' },
	},
	output: {
		...defaults.output,
		hashDigestLength: 8,
		// on-demand.tsx sets it, which is shorter than webpack's search for its own script.
		publicPath: '',
	},
	module: {
		...defaults.module,
		rules: [
			...defaults.module.rules,
			{
				test: /checks[\\/]lists[\\/][^\\/]+\.cjs$/,
				loader: require.resolve( './tools/list-loader.cjs' ),
			},
		],
	},
	optimization: {
		...defaults.optimization,
		mangleExports: 'size',
		moduleIds: 'size',
		// Each lazy chunk stays one named file, which PHP can find translations for.
		splitChunks: {
			cacheGroups: {
				default: false,
				defaultVendors: false,
				dataviews: {
					name: 'dataviews',
					test: /dataviews[\\/]build-wp/,
					chunks: 'async',
				},
			},
		},
	},
	// DataViews is large, and only the Library tab loads it.
	performance: false,
	// The styles use logical properties, so one file serves both directions.
	plugins: defaults.plugins
		.filter( ( plugin ) => plugin.constructor.name !== 'RtlCssPlugin' )
		.concat( licenses ),
};
