import { Card } from '@wordpress/components';
import { DataViews } from '@wordpress/dataviews/wp';
import type { Action, View } from '@wordpress/dataviews/wp';
import { useCallback, useMemo, useState } from '@wordpress/element';
import { __, sprintf } from '@wordpress/i18n';
import { ActionButton } from '../../manage/controls/action-button';
import { Confirm } from '../../manage/controls/confirm';
import { ErrorNotice } from '../../manage/controls/error-notice';
import { announce } from '../../manage/announce';
import { useFetched } from '../../manage/use-fetched';
import { useRequest } from '../../manage/use-request';
import { deleteItem, fetchItem, fetchLibrary } from '../../store/admin/library';
import type { LibraryItem } from '../../store/admin/library';
import { libraryFields } from './fields';
import { ItemEditor } from './item-editor';
import { ItemHistory } from './item-history';

type Dialog = 'edit' | 'history' | 'delete';

const FIRST_VIEW: View = {
	type: 'table',
	page: 1,
	perPage: 20,
	titleField: 'title',
	descriptionField: 'excerpt',
	fields: [ 'guideline_type', 'status', 'owner', 'modified' ],
};

function DeleteItem( {
	item,
	onDeleted,
	onClose,
}: {
	item: LibraryItem;
	onDeleted: () => void;
	onClose: () => void;
} ) {
	const action = async () => {
		await deleteItem( item.id );
		announce(
			item.customized
				? __( 'The plugin’s version is back.', 'editor-guidelines' )
				: __( 'Deleted.', 'editor-guidelines' )
		);
		onDeleted();
	};
	return (
		<Confirm
			title={ item.title }
			text={
				item.customized
					? __(
							'Go back to the version that the plugin ships? The edits and their history are deleted.',
							'editor-guidelines'
					  )
					: sprintf(
							/* translators: %s: A document's title. */
							__(
								'Delete “%s” and its history for good?',
								'editor-guidelines'
							),
							item.title
					  )
			}
			isDestructive
			label={
				item.customized
					? __( 'Reset', 'editor-guidelines' )
					: __( 'Delete', 'editor-guidelines' )
			}
			action={ action }
			onClose={ onClose }
		/>
	);
}

const libraryActions = (
	open: ( dialog: Dialog, item: LibraryItem ) => void
): Action< LibraryItem >[] => [
	{
		id: 'edit',
		label: __( 'Edit', 'editor-guidelines' ),
		callback: ( [ item ] ) => open( 'edit', item ),
	},
	{
		id: 'history',
		label: __( 'History', 'editor-guidelines' ),
		isEligible: ( { version } ) => version > 0,
		callback: ( [ item ] ) => open( 'history', item ),
	},
	{
		id: 'reset',
		label: __( 'Reset', 'editor-guidelines' ),
		isEligible: ( { customized } ) => customized,
		callback: ( [ item ] ) => open( 'delete', item ),
	},
	{
		id: 'delete',
		label: __( 'Delete', 'editor-guidelines' ),
		isEligible: ( { source } ) => source === 'site',
		callback: ( [ item ] ) => open( 'delete', item ),
	},
];

export default function Library() {
	const [ view, setView ] = useState( FIRST_VIEW );
	const [ opened, setOpened ] = useState< {
		dialog: Dialog;
		item?: LibraryItem;
	} >();
	const { error, run } = useRequest();
	const { page, perPage, search, filters } = view;
	const index = useFetched(
		useCallback(
			() =>
				fetchLibrary( {
					page,
					per_page: perPage,
					search,
					...Object.fromEntries(
						( filters ?? [] ).map( ( { field, value } ) => [
							field,
							value,
						] )
					),
				} ),
			[ page, perPage, search, filters ]
		)
	);

	// The index has no bodies.
	const open = useCallback(
		( dialog: Dialog, { id }: LibraryItem ) =>
			run( async () =>
				setOpened( { dialog, item: await fetchItem( id ) } )
			),
		[ run ]
	);
	const fields = useMemo( libraryFields, [] );
	const actions = useMemo( () => libraryActions( open ), [ open ] );

	function close(): void {
		setOpened( undefined );
		index.reload();
	}
	// The page that held only this item is gone.
	const leaveEmptyPage = () =>
		index.data?.items.length === 1 &&
		setView( { ...view, page: Math.max( 1, Number( page ) - 1 ) } );

	return (
		<div className="editor-guidelines-stack">
			<div className="editor-guidelines-actions is-spread">
				{ __(
					'Skills, memories and plans that people and AI agents keep for this site.',
					'editor-guidelines'
				) }
				<ActionButton
					variant="primary"
					onClick={ () => setOpened( { dialog: 'edit' } ) }
				>
					{ __( 'Add a document', 'editor-guidelines' ) }
				</ActionButton>
			</div>
			<ErrorNotice message={ error ?? index.error } />
			<Card className="editor-guidelines-settings__table">
				<DataViews
					data={ index.data?.items ?? [] }
					isLoading={ ! index.data && ! index.error }
					fields={ fields }
					actions={ actions }
					view={ view }
					onChangeView={ setView }
					getItemId={ ( { id } ) => String( id ) }
					onClickItem={ ( item ) => open( 'edit', item ) }
					defaultLayouts={ { table: {} } }
					paginationInfo={ {
						totalItems: index.data?.total ?? 0,
						totalPages: index.data?.pages ?? 0,
					} }
				/>
			</Card>
			{ opened?.dialog === 'edit' && (
				<ItemEditor item={ opened.item } onClose={ close } />
			) }
			{ opened?.dialog === 'history' && opened.item && (
				<ItemHistory item={ opened.item } onClose={ close } />
			) }
			{ opened?.dialog === 'delete' && opened.item && (
				<DeleteItem
					item={ opened.item }
					onDeleted={ leaveEmptyPage }
					onClose={ close }
				/>
			) }
		</div>
	);
}
