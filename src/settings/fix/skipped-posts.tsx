import { _n, sprintf } from '@wordpress/i18n';
import { Pager, usePage } from '../../manage/controls/pager';
import type { SkippedPost } from '../../store/admin/bulk-fix';
import { PostLink } from './post-link';

const PER_PAGE = 20;

export function SkippedPosts( { posts }: { posts: SkippedPost[] } ) {
	const { shown, pager } = usePage( posts, PER_PAGE );
	return (
		posts.length > 0 && (
			<div className="editor-guidelines-fix__skipped">
				<strong>
					{ sprintf(
						/* translators: %d: A number. */
						_n(
							'%d post was skipped',
							'%d posts were skipped',
							posts.length,
							'editor-guidelines'
						),
						posts.length
					) }
				</strong>
				<ul>
					{ shown.map( ( post ) => (
						<li key={ post.id }>
							<PostLink post={ post } />
							<p className="editor-guidelines-hint">
								{ post.message }
							</p>
						</li>
					) ) }
				</ul>
				<Pager { ...pager } />
			</div>
		)
	);
}
