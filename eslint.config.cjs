const wordpress = require( '@wordpress/eslint-plugin' );

const PURE = [
	'src/guidelines/**',
	'src/checks/**',
	'src/context/**',
	'src/convert/**',
];
const UI =
	'(inspector|sidebar|review|manage|settings|block|abilities|components)';

module.exports = [
	{ ignores: [ '.local/**', 'bin/**', 'build/**', 'vendor/**' ] },
	...wordpress.configs.recommended,
	...wordpress.configs[ 'test-unit' ].map( ( config ) => ( {
		...config,
		files: [ 'test/**' ],
	} ) ),
	{
		languageOptions: {
			parserOptions: {
				requireConfigFile: false,
				babelOptions: {
					presets: [
						require.resolve( '@wordpress/babel-preset-default' ),
					],
				},
			},
		},
		rules: {
			// Comments say what the types cannot, and do not repeat a signature.
			'jsdoc/require-param': 'off',
			'jsdoc/require-param-description': 'off',
			'jsdoc/require-returns-description': 'off',
			'@wordpress/i18n-text-domain': [
				'error',
				{ allowedTextDomain: 'editor-guidelines' },
			],
		},
	},
	{
		files: [ 'test/**' ],
		rules: {
			'jsdoc/check-tag-names': [
				'error',
				{ definedTags: [ 'jest-environment' ] },
			],
		},
	},
	{ files: [ 'tools/**', 'e2e/**' ], rules: { 'no-console': 'off' } },
	{
		// Playwright names a fixture's callback `use`, which is no React hook.
		files: [ 'e2e/**' ],
		rules: {
			'react-hooks/rules-of-hooks': 'off',
			'import/no-extraneous-dependencies': [
				'error',
				{ packageDir: __dirname },
			],
		},
	},
	{
		files: [ 'src/**' ],
		rules: { 'no-restricted-imports': [ 'error', '@wordpress/api-fetch' ] },
	},
	{
		files: [ 'src/store/**' ],
		rules: {
			'no-restricted-imports': [
				'error',
				{ patterns: [ { regex: `^(\\.\\./)+${ UI }(/|$)` } ] },
			],
		},
	},
	{
		files: [ 'src/guidelines/**' ],
		rules: {
			'import/no-restricted-paths': [
				'error',
				{ zones: [ { target: 'src/guidelines', from: 'src/checks' } ] },
			],
		},
	},
	{
		files: [ 'src/review/run/**' ],
		rules: {
			'import/no-restricted-paths': [
				'error',
				{
					zones: [
						{ target: 'src/review/run', from: 'src/review/show' },
					],
				},
			],
		},
	},
	{
		files: PURE,
		rules: {
			'no-restricted-imports': [
				'error',
				{
					patterns: [
						{ regex: `^(\\.\\./)+(store|${ UI })(/|$)` },
						{
							regex: '^(react|@wordpress/(element|data|api-fetch|components|blocks|block-editor|editor))$',
						},
					],
				},
			],
		},
	},
];
