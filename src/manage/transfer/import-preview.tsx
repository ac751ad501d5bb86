import { Notice, RadioControl } from '@wordpress/components';
import { useDispatch } from '@wordpress/data';
import { useCallback, useState } from '@wordpress/element';
import { __, _n, sprintf } from '@wordpress/i18n';
import { Loading } from '../../components/loading';
import { store } from '../../store';
import { adminStore } from '../../store/admin';
import { runImport } from '../../store/admin/transfer';
import type { ImportResult, ImportSource } from '../../store/admin/transfer';
import { ActionButton } from '../controls/action-button';
import { ErrorNotice } from '../controls/error-notice';
import { Pager } from '../controls/pager';
import { EntryDiff } from '../diff/entry-diff';
import { announce } from '../announce';
import { useFetched } from '../use-fetched';
import { useRequest } from '../use-request';
import { useTitles } from '../use-titles';
import { GUTENBERG } from './offers';

const PAGE = 20;

function Changes( { changes, warnings }: ImportResult ) {
	const [ page, setPage ] = useState( 1 );
	const titleOf = useTitles();
	return (
		<>
			{ warnings.length > 0 && (
				<Notice status="warning" isDismissible={ false }>
					{ warnings.map( ( warning, key ) => (
						<div key={ key }>{ warning }</div>
					) ) }
				</Notice>
			) }
			<Notice status="info" isDismissible={ false }>
				{ changes.length
					? sprintf(
							/* translators: %d: A number. */
							_n(
								'%d entry will change.',
								'%d entries will change.',
								changes.length,
								'editor-guidelines'
							),
							changes.length
					  )
					: __( 'Nothing would change.', 'editor-guidelines' ) }
			</Notice>
			{ changes
				.slice( ( page - 1 ) * PAGE, page * PAGE )
				.map( ( { id, before, after } ) => (
					<EntryDiff
						key={ id }
						id={ id }
						title={ titleOf( id, after ?? before ) }
						before={ before }
						after={ after }
					/>
				) ) }
			<Pager
				page={ page }
				pages={ Math.ceil( changes.length / PAGE ) }
				onChange={ setPage }
			/>
		</>
	);
}

export function ImportPreview( {
	source,
	onCancel,
}: {
	source: ImportSource;
	onCancel: () => void;
} ) {
	const [ mode, setMode ] = useState( 'merge' );
	const preview = useFetched(
		useCallback(
			async () => ( { mode, ...( await runImport( source, mode ) ) } ),
			[ source, mode ]
		)
	);
	const { isBusy, error, run } = useRequest();
	const { load } = useDispatch( adminStore );
	const { closeScreen, endGutenbergOffer } = useDispatch( store );
	// A preview of the other mode must not be what the button confirms.
	const shown = preview.data?.mode === mode ? preview.data : undefined;

	async function confirm(): Promise< void > {
		try {
			await runImport( source, mode, shown?.version );
		} catch ( failure ) {
			preview.reload();
			throw failure;
		}
		await load();
		if ( source === GUTENBERG ) {
			endGutenbergOffer();
		}
		announce(
			__( 'Imported. You can undo this in History.', 'editor-guidelines' )
		);
		closeScreen();
	}

	return (
		<>
			<div className="editor-guidelines-section">
				<RadioControl
					label={ __(
						'Your current guidelines',
						'editor-guidelines'
					) }
					selected={ mode }
					options={ [
						{
							value: 'merge',
							label: __( 'Add to them', 'editor-guidelines' ),
							description: __(
								'Where both have a text, the imported one takes its place.',
								'editor-guidelines'
							),
						},
						{
							value: 'replace',
							label: __( 'Replace them', 'editor-guidelines' ),
							description: __(
								'A term list replaces only the terms.',
								'editor-guidelines'
							),
						},
					] }
					onChange={ setMode }
				/>
				<ErrorNotice message={ preview.error } />
				{ shown ? (
					<Changes key={ mode } { ...shown } />
				) : (
					! preview.error && <Loading />
				) }
			</div>
			<div className="editor-guidelines-section has-divider is-sticky">
				<ErrorNotice message={ error } />
				<div className="editor-guidelines-actions">
					<ActionButton
						variant="primary"
						isBusy={ isBusy }
						disabled={ ! shown?.changes.length }
						onClick={ () => run( confirm ) }
					>
						{ __( 'Import and publish', 'editor-guidelines' ) }
					</ActionButton>
					<ActionButton variant="tertiary" onClick={ onCancel }>
						{ __( 'Cancel', 'editor-guidelines' ) }
					</ActionButton>
				</div>
			</div>
		</>
	);
}
