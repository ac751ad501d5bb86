import { defineConfig } from '@playwright/test';

export default defineConfig( {
	testDir: 'e2e',
	outputDir: '.local/test-results',
	globalSetup: './e2e/support/global-setup.ts',
	forbidOnly: !! process.env.CI,
	// Each worker has a site of its own.
	workers: 2,
	fullyParallel: true,
	// Generous, as Playground is about twenty times slower than native PHP.
	timeout: 900_000,
	expect: { timeout: Number( process.env.E2E_WAIT ?? 60_000 ) },
	reporter: 'list',
	projects: [
		{ name: 'suite', testIgnore: /\.(bench|slow)\.spec\.ts$/ },
		// The system's own Firefox, which Playwright drives by WebDriver BiDi.
		{
			name: 'firefox',
			grep: /@firefox/,
			workers: 1,
			use: {
				browserName: 'firefox',
				channel: 'moz-firefox',
				launchOptions: {
					executablePath:
						process.env.FIREFOX_PATH ?? '/usr/bin/firefox-esr',
				},
			},
		},
		{ name: 'slow', testMatch: /\.slow\.spec\.ts$/, timeout: 1_200_000 },
		// One at a time, or they would measure each other.
		{
			name: 'bench',
			testMatch: /\.bench\.spec\.ts$/,
			timeout: 3_600_000,
			workers: 1,
		},
	],
	use: {
		actionTimeout: Number( process.env.E2E_WAIT ?? 60_000 ),
		screenshot: 'only-on-failure',
		// Debian's Chromium would imitate a graphics card, at the cost of a core.
		launchOptions: { args: [ '--disable-gpu' ] },
	},
} );
