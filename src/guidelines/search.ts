/** Without case, accents or the difference between straight and curly apostrophes. */
export const fold = ( text: string ): string =>
	text
		.normalize( 'NFD' )
		.replace( /\p{M}/gu, '' )
		.toLowerCase()
		.replaceAll( 'ς', 'σ' )
		.replaceAll( '’', "'" );

export const wordsOf = ( search: string ): string[] =>
	fold( search ).split( /\s+/ ).filter( Boolean );

/** Whether every word of a search is in one of the texts, whatever its case and accents. */
export function matchesSearch(
	search: string,
	...texts: Array< string | undefined >
): boolean {
	if ( ! search ) {
		return true;
	}
	const haystack = fold( texts.join( '\n' ) );
	return wordsOf( search ).every( ( word ) => haystack.includes( word ) );
}
