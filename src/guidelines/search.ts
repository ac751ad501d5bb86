const fold = ( text: string ): string =>
	text.normalize( 'NFD' ).replace( /\p{M}/gu, '' ).toLowerCase();

/** Whether every word of a search is in one of the texts, whatever its case and accents. */
export function matchesSearch(
	search: string,
	...texts: Array< string | undefined >
): boolean {
	if ( ! search ) {
		return true;
	}
	const haystack = fold( texts.join( '\n' ) );
	return fold( search )
		.split( /\s+/ )
		.every( ( word ) => haystack.includes( word ) );
}
