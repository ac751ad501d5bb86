import { CheckboxControl } from '@wordpress/components';
import { useRef } from '@wordpress/element';
import { __, sprintf } from '@wordpress/i18n';
import { Sentence } from '../../components/excerpt';
import { Pager, usePage } from '../../manage/controls/pager';
import type { Change, PreviewedPost, Reason } from '../../store/admin/bulk-fix';
import { PostLink } from './post-link';

const PER_PAGE = 50;

export interface Row {
	id: string;
	post: PreviewedPost;
	change: Change;
}

const explain = ( reason: Reason ): string =>
	( {
		open: __( 'Skipped: someone has this post open.', 'editor-guidelines' ),
		quotation: __( 'Skipped: it is in a quotation.', 'editor-guidelines' ),
		pattern: __(
			'Skipped: it is in a synced pattern. Edit the pattern.',
			'editor-guidelines'
		),
		ignored: __(
			'Skipped: an author has ignored it.',
			'editor-guidelines'
		),
		required: __(
			'Skipped: the fix would break a required guideline. Edit the post.',
			'editor-guidelines'
		),
		by_hand: __(
			'Skipped: it has no safe fix. Edit the post.',
			'editor-guidelines'
		),
	} )[ reason ];

const describe = ( { before, text, after, fixed = '' }: Change ): string =>
	sprintf(
		/* translators: 1: Words in a post. 2: What replaces them. 3: Their sentence. */
		__( 'Change “%1$s” to “%2$s” in: %3$s', 'editor-guidelines' ),
		text,
		fixed,
		before + text + after
	);

/** One page of findings under their posts, so that thousands cost no more than fifty. */
export function ChangeList( {
	rows,
	isSelected,
	onToggle,
}: {
	rows: Row[];
	isSelected: ( row: Row ) => boolean;
	onToggle: ( row: Row ) => void;
} ) {
	const list = useRef< HTMLUListElement >( null );
	const { shown, setPage, pager } = usePage( rows, PER_PAGE );
	return (
		<>
			<ul ref={ list } className="editor-guidelines-fix__changes">
				{ shown.map( ( row, index ) => {
					const { key, skipped, ...excerpt } = row.change;
					return (
						<li key={ row.id }>
							{ row.post !== shown[ index - 1 ]?.post && (
								<h2 className="editor-guidelines-heading">
									<PostLink post={ row.post } />
								</h2>
							) }
							<div className="editor-guidelines-fix__change">
								{ key && (
									<CheckboxControl
										aria-label={ describe( row.change ) }
										checked={ isSelected( row ) }
										onChange={ () => onToggle( row ) }
									/>
								) }
								<div className="editor-guidelines-fix__words">
									<Sentence { ...excerpt } />
									{ skipped && (
										<em>{ explain( skipped ) }</em>
									) }
								</div>
							</div>
						</li>
					);
				} ) }
			</ul>
			<Pager
				{ ...pager }
				onChange={ ( next ) => {
					setPage( next );
					list.current?.scrollIntoView();
				} }
			/>
		</>
	);
}
