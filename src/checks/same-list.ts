export const isSameList = ( a: unknown[], b: unknown[] ): boolean =>
	a.length === b.length && a.every( ( item, index ) => item === b[ index ] );
