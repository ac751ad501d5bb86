import type { Block } from '@wordpress/blocks';
import type { Select } from './block-types';

/** The first block of a type that shows a part of this post, and not of one in a Query Loop. */
export function blockOfThisPost(
	select: Select,
	name: string
): string | undefined {
	const blocks = select( 'core/block-editor' );
	return blocks
		.getBlocksByName( name )
		.find(
			( id: string ) =>
				! blocks.getBlockParentsByBlockName( id, 'core/query' ).length
		);
}

/** The blocks of the post itself, also when its template is shown around them. */
export function postBlocks( select: Select ): Block[] {
	const blocks = select( 'core/block-editor' );
	const editor = select( 'core/editor' );
	if (
		! editor ||
		editor.getRenderingMode() === 'post-only' ||
		editor.getCurrentPostType() === 'wp_template'
	) {
		return blocks.getBlocks();
	}
	const content = blockOfThisPost( select, 'core/post-content' );
	// A template without a Content block leaves the post's blocks out of the canvas.
	return content ? blocks.getBlocks( content ) : editor.getEditorBlocks();
}
