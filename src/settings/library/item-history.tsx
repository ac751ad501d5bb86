import { Modal } from '@wordpress/components';
import { useCallback, useState } from '@wordpress/element';
import { __ } from '@wordpress/i18n';
import { ActionButton } from '../../manage/controls/action-button';
import { ErrorNotice } from '../../manage/controls/error-notice';
import { Pager } from '../../manage/controls/pager';
import { FieldDiffs } from '../../manage/diff/word-diff';
import { VersionRow } from '../../manage/history/version-row';
import { announce } from '../../manage/announce';
import { useFetched } from '../../manage/use-fetched';
import { useRequest } from '../../manage/use-request';
import { fetchItemRevisions, restoreItem } from '../../store/admin/library';
import type { LibraryItem, LibraryTexts } from '../../store/admin/library';

export function TextsDiff( {
	before,
	after,
}: {
	before: LibraryTexts;
	after: LibraryTexts;
} ) {
	const field = ( name: keyof LibraryTexts, label: string ) =>
		before[ name ] === after[ name ]
			? []
			: { label, before: before[ name ], after: after[ name ] };
	const differences = [
		field( 'title', __( 'Title', 'editor-guidelines' ) ),
		field( 'excerpt', __( 'Excerpt', 'editor-guidelines' ) ),
		field( 'content', __( 'Body', 'editor-guidelines' ) ),
	].flat();
	return differences.length ? (
		<FieldDiffs differences={ differences } />
	) : (
		<p className="editor-guidelines-hint">
			{ __( 'The text is the same.', 'editor-guidelines' ) }
		</p>
	);
}

export function ItemHistory( {
	item,
	onClose,
}: {
	item: LibraryItem;
	onClose: () => void;
} ) {
	const [ page, setPage ] = useState( 1 );
	const revisions = useFetched(
		useCallback(
			() => fetchItemRevisions( item.id, page ),
			[ item.id, page ]
		)
	);
	const { isBusy, error, run } = useRequest();
	const restore = ( revision: number ) =>
		run( async () => {
			await restoreItem( item.id, revision );
			announce( __( 'Restored.', 'editor-guidelines' ) );
			onClose();
		} );

	return (
		<Modal title={ item.title } size="large" onRequestClose={ onClose }>
			<div className="editor-guidelines-stack">
				<p className="editor-guidelines-hint">
					{ __(
						'Open a version to see what has changed since.',
						'editor-guidelines'
					) }
				</p>
				<ErrorNotice message={ error ?? revisions.error } />
				<ul
					className="editor-guidelines-rows"
					aria-label={ __( 'Versions', 'editor-guidelines' ) }
				>
					{ revisions.data?.items.map( ( revision ) => (
						<VersionRow
							key={ revision.id }
							revision={ revision }
							note={ revision.change_note }
						>
							<TextsDiff before={ revision } after={ item } />
							{ revision.version !== item.version && (
								<ActionButton
									isBusy={ isBusy }
									onClick={ () => restore( revision.id ) }
								>
									{ __(
										'Restore this version',
										'editor-guidelines'
									) }
								</ActionButton>
							) }
						</VersionRow>
					) ) }
				</ul>
				<Pager
					page={ page }
					pages={ revisions.data?.pages ?? 0 }
					onChange={ setPage }
				/>
			</div>
		</Modal>
	);
}
