import { useState } from '@wordpress/element';
import { __, sprintf } from '@wordpress/i18n';
import { Pager } from '../../manage/controls/pager';
import type { AuditedPost } from '../../store/admin/audit';

const PAGE = 20;

function details( { error, findings, overrides }: AuditedPost ): string[] {
	const lines = findings.map( ( { text, message } ) =>
		text ? `“${ text.slice( 0, 80 ) }” ${ message }` : message
	);
	const reasons = overrides.map( ( reason ) =>
		sprintf(
			/* translators: %s: An administrator's reason. */
			__( 'Published anyway: %s', 'editor-guidelines' ),
			reason
		)
	);
	return error
		? [ error ]
		: [ ...[ ...new Set( lines ) ].slice( 0, 5 ), ...reasons ];
}

export function PostList( { posts }: { posts: AuditedPost[] } ) {
	const [ page, setPage ] = useState( 1 );
	return (
		<div className="editor-guidelines-stack">
			{ posts.slice( ( page - 1 ) * PAGE, page * PAGE ).map( ( post ) => (
				<div key={ post.id }>
					<a href={ post.edit_link }>
						{ post.title ||
							__( '(no title)', 'editor-guidelines' ) }
					</a>
					{ details( post ).map( ( line, key ) => (
						<p
							key={ key }
							className="editor-guidelines-help"
							dir="auto"
						>
							{ line }
						</p>
					) ) }
				</div>
			) ) }
			<Pager
				page={ page }
				pages={ Math.ceil( posts.length / PAGE ) }
				onChange={ setPage }
			/>
		</div>
	);
}
