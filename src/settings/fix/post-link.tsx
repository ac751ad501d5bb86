import { ExternalLink } from '@wordpress/components';
import { __, sprintf } from '@wordpress/i18n';
import type { NamedPost } from '../../store/admin/bulk-fix';

/** It opens in a new tab, as leaving the page would lose the selection. */
export function PostLink( { post }: { post: NamedPost } ) {
	const title =
		post.title ||
		/* translators: %d: A post's ID. */
		sprintf( __( 'Post %d', 'editor-guidelines' ), post.id );
	return post.edit_link ? (
		<ExternalLink href={ post.edit_link }>{ title }</ExternalLink>
	) : (
		<span>{ title }</span>
	);
}
