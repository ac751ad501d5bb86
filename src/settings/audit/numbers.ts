const locale = (): string | undefined => {
	try {
		return Intl.getCanonicalLocales( document.documentElement.lang )[ 0 ];
	} catch {
		return undefined;
	}
};

export const formatCount = ( count: number ): string =>
	count.toLocaleString( locale() );

/** Rounded down, so that 100% means all. */
export const formatShare = ( part: number, whole: number ): string =>
	( whole ? Math.floor( ( 100 * part ) / whole ) / 100 : 0 ).toLocaleString(
		locale(),
		{ style: 'percent' }
	);
