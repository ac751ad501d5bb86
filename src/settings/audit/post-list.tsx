import { useState } from '@wordpress/element';
import { __, sprintf } from '@wordpress/i18n';
import { Pager } from '../../manage/controls/pager';
import type { AuditedPost } from '../../store/admin/audit';
import { placeOf } from './place';

const PAGE = 20;

interface Line {
	text: string;
	place?: string;
	link?: string | null;
}

function details( { error, findings, overrides }: AuditedPost ): Line[] {
	const lines = new Map< string, Line >();
	for ( const finding of findings ) {
		const { text: found, message, pattern_link: link } = finding;
		const text = found
			? `“${ found.slice( 0, 80 ) }” ${ message }`
			: message;
		const place = placeOf( finding );
		lines.set( `${ place }|${ text }`, { text, place, link } );
	}
	const reasons = overrides.map( ( reason ) =>
		sprintf(
			/* translators: %s: An administrator's reason. */
			__( 'Published anyway: %s', 'editor-guidelines' ),
			reason
		)
	);
	return error
		? [ { text: error } ]
		: [
				...[ ...lines.values() ].slice( 0, 5 ),
				...reasons.map( ( text ) => ( { text } ) ),
		  ];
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
					{ details( post ).map( ( { text, place, link }, key ) => (
						<p
							key={ key }
							className="editor-guidelines-help"
							dir="auto"
						>
							{ link ? <a href={ link }>{ place }</a> : place }
							{ place && ' · ' }
							{ text }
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
