// `npm run fuzz`: the seeded tests of the text model, the import readers and two managers' work, at length and with a new seed.
import { installAndBuild, main, npm, progress } from './project.mjs';

await main( async () => {
	await installAndBuild();
	process.env.FUZZ_SEED ??= String( Date.now() % 1e9 );
	process.env.FUZZ_RUNS ??= '10000';
	progress(
		`Fuzzing with FUZZ_SEED=${ process.env.FUZZ_SEED } FUZZ_RUNS=${ process.env.FUZZ_RUNS }`
	);
	await npm(
		[
			'run',
			'test:e2e',
			'--',
			'rest/engines',
			'rest/round-trips',
			'model.spec',
			'editor/two-managers',
		],
		{ stdio: 'inherit' }
	);
} );
