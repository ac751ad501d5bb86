/** Seeded, so that a failure can be repeated. `npm run fuzz` runs many more. */
export const FUZZ = {
	seed: Number( process.env.FUZZ_SEED ?? 1 ),
	numRuns: Number( process.env.FUZZ_RUNS ?? 300 ),
};
