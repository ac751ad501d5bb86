const defaults = require( '@wordpress/scripts/config/jest-unit.config' );

module.exports = {
	...defaults,
	roots: [ '<rootDir>/src', '<rootDir>/test' ],
	testMatch: [ '<rootDir>/test/**/*.test.[jt]s?(x)' ],
};
