/** Tries a step every so often until it succeeds, by default for five seconds. */
export function whenPossible( step: () => boolean, tries = 100 ): void {
	window.setTimeout( () => {
		if ( ! step() && tries ) {
			whenPossible( step, tries - 1 );
		}
	}, 50 );
}
