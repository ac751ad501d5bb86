import {
	CheckboxControl,
	FormTokenField,
	Modal,
	Notice,
	SelectControl,
} from '@wordpress/components';
import { useState } from '@wordpress/element';
import { __ } from '@wordpress/i18n';
import { LIMITS } from '../../guidelines/limits';
import { ActionButton } from '../../manage/controls/action-button';
import { ErrorNotice } from '../../manage/controls/error-notice';
import { LimitedText } from '../../manage/controls/limited-text';
import { announce } from '../../manage/announce';
import { useLeaveWarning } from '../../manage/use-leave-warning';
import { useRequest } from '../../manage/use-request';
import { fetchItem, saveItem } from '../../store/admin/library';
import type { LibraryFields, LibraryItem } from '../../store/admin/library';
import type { RequestError } from '../../store/admin/types';
import { TextsDiff } from './item-history';
import { statusOptions, typeOptions } from './labels';

const NEW: LibraryFields = {
	title: '',
	excerpt: '',
	content: '',
	guideline_type: 'skill',
	status: 'publish',
	categories: [],
	archived: false,
};

export function ItemEditor( {
	item,
	onClose,
}: {
	item?: LibraryItem;
	onClose: () => void;
} ) {
	const [ changes, setChanges ] = useState< Partial< LibraryFields > >( {} );
	const [ theirs, setTheirs ] = useState< LibraryItem >();
	const { isBusy, error, run } = useRequest();
	// The same for each try, so that the server knows a save whose answer was lost.
	const [ requestId ] = useState( () =>
		window.crypto.getRandomValues( new Uint32Array( 4 ) ).join( '-' )
	);
	const stored = theirs ?? item;
	const fields = { ...( stored ?? NEW ), ...changes };
	const isChanged = Object.keys( changes ).length > 0;
	const bind = < Name extends keyof LibraryFields >( name: Name ) => ( {
		value: fields[ name ],
		onChange: ( value: LibraryFields[ Name ] ) =>
			setChanges( { ...changes, [ name ]: value } ),
	} );

	useLeaveWarning( isChanged );

	async function save(): Promise< void > {
		try {
			const archived =
				fields.archived && fields.guideline_type === 'plan';
			await saveItem( stored?.id, {
				...( stored ? changes : fields ),
				archived,
				base_version: stored?.version,
				request_id: requestId,
			} );
		} catch ( failure ) {
			const { status, id } = ( failure as RequestError ).data ?? {};
			if ( status !== 409 || ! id ) {
				throw failure;
			}
			return setTheirs( await fetchItem( id ) );
		}
		announce( __( 'Saved.', 'editor-guidelines' ) );
		return onClose();
	}

	return (
		<Modal
			title={ item?.title ?? __( 'Add a document', 'editor-guidelines' ) }
			size="large"
			// Once something is typed, only the buttons close it.
			isDismissible={ ! isChanged }
			shouldCloseOnEsc={ ! isChanged }
			shouldCloseOnClickOutside={ ! isChanged }
			onRequestClose={ onClose }
		>
			<div className="editor-guidelines-stack">
				<LimitedText
					label={ __( 'Title', 'editor-guidelines' ) }
					limit={ LIMITS.label }
					{ ...bind( 'title' ) }
				/>
				<div className="editor-guidelines-pair">
					<SelectControl
						label={ __( 'Type', 'editor-guidelines' ) }
						options={ typeOptions() }
						{ ...bind( 'guideline_type' ) }
					/>
					<SelectControl
						label={ __( 'Status', 'editor-guidelines' ) }
						options={ statusOptions() }
						{ ...bind( 'status' ) }
					/>
				</div>
				<LimitedText
					label={ __( 'Excerpt', 'editor-guidelines' ) }
					help={ __(
						'Agents decide by this whether to read the body.',
						'editor-guidelines'
					) }
					rows={ 2 }
					limit={ LIMITS.libraryExcerpt }
					{ ...bind( 'excerpt' ) }
				/>
				<LimitedText
					label={ __( 'Body', 'editor-guidelines' ) }
					rows={ 10 }
					limit={ LIMITS.libraryBody }
					{ ...bind( 'content' ) }
				/>
				<FormTokenField
					tokenizeOnBlur
					label={ __( 'Guideline categories', 'editor-guidelines' ) }
					value={ fields.categories }
					onChange={ ( tokens ) =>
						bind( 'categories' ).onChange( tokens.map( String ) )
					}
				/>
				{ fields.guideline_type === 'plan' && (
					<CheckboxControl
						label={ __( 'Archived', 'editor-guidelines' ) }
						checked={ fields.archived }
						onChange={ bind( 'archived' ).onChange }
					/>
				) }
				{ theirs && (
					<>
						<Notice status="warning" isDismissible={ false }>
							{ __(
								'Someone else changed this while you were editing. Saving again will change their version like this.',
								'editor-guidelines'
							) }
						</Notice>
						<TextsDiff before={ theirs } after={ fields } />
					</>
				) }
				<ErrorNotice message={ error } />
				<div className="editor-guidelines-actions is-at-end">
					<ActionButton variant="tertiary" onClick={ onClose }>
						{ isChanged
							? __( 'Discard changes', 'editor-guidelines' )
							: __( 'Cancel', 'editor-guidelines' ) }
					</ActionButton>
					<ActionButton
						variant="primary"
						isBusy={ isBusy }
						disabled={ ! isChanged }
						onClick={ () => run( save ) }
					>
						{ __( 'Save', 'editor-guidelines' ) }
					</ActionButton>
				</div>
			</div>
		</Modal>
	);
}
