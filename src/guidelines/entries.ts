import type { Entries, Entry, GuidelineCategories } from './types';

export const isBlockId = ( id: string ): boolean => id.includes( '/' );

export function toEntries( categories: GuidelineCategories ): Entries {
	const { blocks, ...rest } = categories;
	return new Map( Object.entries( { ...rest, ...blocks } ) ) as Entries;
}

/** Whether something that may be limited to post types holds for this one. With no type, all do. */
export function appliesTo(
	limited: { post_types?: string[] },
	postType: string | undefined
): boolean {
	return (
		! postType ||
		! limited.post_types?.length ||
		limited.post_types.includes( postType )
	);
}

export function saysSomething( entry: Entry ): boolean {
	return !! (
		entry.guidelines.trim() ||
		entry.checks?.length ||
		entry.variants
	);
}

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
