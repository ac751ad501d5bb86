// `npm test`: jest, PHPUnit, then Playwright. Arguments go to Playwright.
import { installAndBuild, main, npm, progress } from './project.mjs';

await main( async () => {
	await installAndBuild();
	progress( 'Unit tests' );
	await npm( [ 'run', 'test:unit' ], { stdio: 'inherit' } );
	progress( 'PHP unit tests' );
	await npm( [ 'run', 'test:php' ], { stdio: 'inherit' } );
	progress( 'End-to-end tests' );
	await npm( [ 'run', 'test:e2e', '--', ...process.argv.slice( 2 ) ], {
		stdio: 'inherit',
	} );
} );
