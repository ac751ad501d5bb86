import type { Check, Entries, Entry, GuidelineCategories } from './types';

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

/** The checks of an entry that hold for a post type. */
export function checksOf( entry: Entry, postType?: string ): Check[] {
	return ( entry.checks ?? [] ).filter(
		( check ) =>
			! check.off &&
			appliesTo( entry, postType ) &&
			appliesTo( check, postType )
	);
}

export function saysSomething( entry: Entry ): boolean {
	return !! (
		entry.guidelines.trim() ||
		entry.checks?.length ||
		entry.variants
	);
}
