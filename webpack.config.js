const defaults = require( '@wordpress/scripts/config/webpack.config' );

module.exports = {
	...defaults,
	entry: {
		editor: './src/editor.tsx',
		settings: './src/settings.tsx',
	},
	// The styles use logical properties, so one file serves both directions.
	plugins: defaults.plugins.filter(
		( plugin ) => plugin.constructor.name !== 'RtlCssPlugin'
	),
};
