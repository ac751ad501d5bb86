const defaults = require( '@wordpress/scripts/config/webpack.config' );

module.exports = {
	...defaults,
	entry: {
		editor: './src/editor.tsx',
		settings: './src/settings.tsx',
	},
	optimization: {
		...defaults.optimization,
		// Each lazy chunk stays one named file, which PHP can find translations for.
		splitChunks: false,
	},
	// DataViews is large, and only the Library tab loads it.
	performance: false,
	// The styles use logical properties, so one file serves both directions.
	plugins: defaults.plugins.filter(
		( plugin ) => plugin.constructor.name !== 'RtlCssPlugin'
	),
};
