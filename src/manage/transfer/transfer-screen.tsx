import { downloadBlob } from '@wordpress/blob';
import { DropZone, FormFileUpload } from '@wordpress/components';
import { useDispatch, useSelect } from '@wordpress/data';
import { useState } from '@wordpress/element';
import { __ } from '@wordpress/i18n';
import { store } from '../../store';
import { fetchExport } from '../../store/admin/transfer';
import type { ImportSource } from '../../store/admin/transfer';
import { ActionButton } from '../controls/action-button';
import { ErrorNotice } from '../controls/error-notice';
import { Row } from '../controls/row';
import { Screen } from '../controls/screen';
import { useRequest } from '../use-request';
import { ImportPreview } from './import-preview';
import { GUTENBERG, Starters } from './offers';

function Export() {
	const { error, run } = useRequest();
	const download = ( format: string ) =>
		run( async () => {
			const { filename, content } = await fetchExport( format );
			downloadBlob( filename, content, 'application/octet-stream' );
		} );
	return (
		<div className="editor-guidelines-section has-divider">
			<h3 className="editor-guidelines-heading">
				{ __( 'Export', 'editor-guidelines' ) }
			</h3>
			<ErrorNotice message={ error } />
			<ul className="editor-guidelines-rows">
				<Row
					title="JSON"
					text={ __(
						'Everything, for a backup or another site.',
						'editor-guidelines'
					) }
					onClick={ () => download( 'json' ) }
				/>
				<Row
					title="Markdown"
					text={ __(
						'A style guide for people and agents to read.',
						'editor-guidelines'
					) }
					onClick={ () => download( 'markdown' ) }
				/>
				<Row
					title="CSV"
					text={ __(
						'The terms, for a spreadsheet.',
						'editor-guidelines'
					) }
					onClick={ () => download( 'csv' ) }
				/>
			</ul>
		</div>
	);
}

/** With an `id`, it opens on the preview of that source. */
export function TransferScreen( { id }: { id?: string } ) {
	const [ source, setSource ] = useState< ImportSource | undefined >( id );
	const { starters, gutenberg } = useSelect(
		( select ) => select( store ).getSite(),
		[]
	);
	const { closeScreen } = useDispatch( store );

	if ( source ) {
		return (
			<Screen
				key="preview"
				title={
					typeof source === 'string'
						? starters[ source ]?.label ?? 'Gutenberg'
						: source.name
				}
			>
				<ImportPreview
					source={ source }
					onCancel={ id ? closeScreen : () => setSource( undefined ) }
				/>
			</Screen>
		);
	}
	return (
		<Screen title={ __( 'Import and export', 'editor-guidelines' ) }>
			<div className="editor-guidelines-section editor-guidelines-field">
				<DropZone onFilesDrop={ ( [ file ] ) => setSource( file ) } />
				<h3 className="editor-guidelines-heading">
					{ __( 'Import', 'editor-guidelines' ) }
				</h3>
				<p className="editor-guidelines-hint">
					{ __(
						'A style guide in Markdown, a term list in CSV or TSV, or a JSON export. You will see what changes before it does.',
						'editor-guidelines'
					) }
				</p>
				<div className="editor-guidelines-actions">
					<FormFileUpload
						__next40pxDefaultSize
						accept=".json,.md,.markdown,.csv,.tsv,.txt"
						onChange={ ( { target } ) =>
							setSource( target.files?.[ 0 ] )
						}
						render={ ( { openFileDialog } ) => (
							<ActionButton onClick={ openFileDialog }>
								{ __( 'Choose a file', 'editor-guidelines' ) }
							</ActionButton>
						) }
					/>
					{ gutenberg && (
						<ActionButton onClick={ () => setSource( GUTENBERG ) }>
							{ __( 'From Gutenberg', 'editor-guidelines' ) }
						</ActionButton>
					) }
				</div>
				<Starters onChoose={ setSource } />
			</div>
			<Export />
		</Screen>
	);
}
