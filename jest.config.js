const defaults = require( '@wordpress/scripts/config/jest-unit.config' );

module.exports = {
	...defaults,
	// marked comes only as an ES module.
	transformIgnorePatterns: [ '/node_modules/(?!marked/)' ],
	roots: [ '<rootDir>/src', '<rootDir>/test' ],
	testMatch: [ '<rootDir>/test/**/*.test.[jt]s?(x)' ],
};
