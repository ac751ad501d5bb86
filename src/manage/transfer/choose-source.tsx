import { DropZone, TextareaControl } from '@wordpress/components';
import { useDispatch } from '@wordpress/data';
import { useRef, useState } from '@wordpress/element';
import { __ } from '@wordpress/i18n';
import { adminStore } from '../../store/admin';
import { useSite } from '../../store/use-site';
import { ActionButton } from '../controls/action-button';
import { ErrorNotice } from '../controls/error-notice';
import { useRequest } from '../use-request';
import { GUTENBERG, Starters } from './offers';
import { fromClipboard, fromDrop, fromFiles, fromText } from './uploads';

function PasteField() {
	const { startImport } = useDispatch( adminStore );
	const [ text, setText ] = useState( '' );
	return (
		<>
			<TextareaControl
				label={ __( 'Or paste your guide', 'editor-guidelines' ) }
				help={ __(
					'Copy it from a document or a web page. Its headings, lists and tables are kept.',
					'editor-guidelines'
				) }
				rows={ 2 }
				dir="auto"
				value={ text }
				onChange={ setText }
				onPaste={ ( event ) => {
					const upload =
						! text.trim() && fromClipboard( event.clipboardData );
					if ( upload ) {
						event.preventDefault();
						startImport( upload );
					}
				} }
			/>
			{ !! text.trim() && (
				<div className="editor-guidelines-actions">
					<ActionButton
						onClick={ () => startImport( fromText( text ) ) }
					>
						{ __( 'Preview this text', 'editor-guidelines' ) }
					</ActionButton>
				</div>
			) }
		</>
	);
}

export function ChooseSource() {
	const hasGutenberg = !! useSite().gutenberg;
	const { startImport } = useDispatch( adminStore );
	const { error, run } = useRequest();
	const input = useRef< HTMLInputElement >( null );

	function pick( isFolder: boolean ): void {
		input.current?.toggleAttribute( 'webkitdirectory', isFolder );
		input.current?.click();
	}

	return (
		<>
			<div
				className="editor-guidelines-section editor-guidelines-field"
				// DropZone hands on files alone, and a folder can be read only from the event.
				onDropCapture={ ( { dataTransfer } ) => {
					if ( dataTransfer.files.length ) {
						run( () =>
							fromDrop( dataTransfer ).then( startImport )
						);
					}
				} }
			>
				<DropZone
					label={ __(
						'Drop files or a folder',
						'editor-guidelines'
					) }
					onFilesDrop={ () => {} }
				/>
				<h3 className="editor-guidelines-heading">
					{ __( 'Import', 'editor-guidelines' ) }
				</h3>
				<p className="editor-guidelines-hint">
					{ __(
						'Choose or drop a style guide in Word, Markdown or HTML: one file, many, a folder or a zip. A Vale style, a term list in CSV or TSV and a JSON export work too. You will see what changes before it does.',
						'editor-guidelines'
					) }
				</p>
				<ErrorNotice message={ error } />
				{ /* It takes any file, so that one that cannot be read gets an explanation. */ }
				<input
					ref={ input }
					type="file"
					multiple
					hidden
					onChange={ ( { target: { files } } ) =>
						files?.length &&
						startImport( fromFiles( [ ...files ] ) )
					}
				/>
				<div className="editor-guidelines-actions">
					<ActionButton onClick={ () => pick( false ) }>
						{ __( 'Choose files', 'editor-guidelines' ) }
					</ActionButton>
					<ActionButton onClick={ () => pick( true ) }>
						{ __( 'Choose a folder', 'editor-guidelines' ) }
					</ActionButton>
					{ hasGutenberg && (
						<ActionButton
							onClick={ () => startImport( GUTENBERG ) }
						>
							{ __( 'From Gutenberg', 'editor-guidelines' ) }
						</ActionButton>
					) }
				</div>
				<PasteField />
			</div>
			<div className="editor-guidelines-section has-divider">
				<h3 className="editor-guidelines-heading">
					{ __( 'Starter guides', 'editor-guidelines' ) }
				</h3>
				<Starters onChoose={ startImport } />
			</div>
		</>
	);
}
