/** Work that the editor can put aside at each `yield`, and go on with after the browser has had its turn. */
export type Steps< Result = void > = Generator< void, Result, void >;

export function allAtOnce< Result >( steps: Steps< Result > ): Result {
	for (;;) {
		const step = steps.next();
		if ( step.done ) {
			return step.value;
		}
	}
}
