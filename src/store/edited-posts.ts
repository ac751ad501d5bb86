import type { Select } from './block-types';

/** The posts, patterns and templates that have unsaved changes, by post type and ID. */
export const editedPosts = (
	select: Select
): Array< { name: string; key: number } > =>
	( select( 'core' ).__experimentalGetDirtyEntityRecords?.() ?? [] ).filter(
		( { kind }: { kind: string } ) => kind === 'postType'
	);
