import { addQueryArgs } from '@wordpress/url';
import type { Registry } from '../../store/block-types';

/** Opens a pattern or another post in this editor, as "Edit original" does. Unsaved changes are kept. */
export function openPost(
	registry: Registry,
	postType: string,
	postId: number
): void {
	const { onNavigateToEntityRecord } = registry
		.select( 'core/block-editor' )
		.getSettings();
	if ( onNavigateToEntityRecord ) {
		onNavigateToEntityRecord( { postId, postType } );
	} else {
		window.open(
			addQueryArgs( 'post.php', { post: postId, action: 'edit' } )
		);
	}
}
