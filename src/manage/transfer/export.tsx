import { downloadBlob } from '@wordpress/blob';
import { __ } from '@wordpress/i18n';
import { fetchExport } from '../../store/admin/transfer';
import { ErrorNotice } from '../controls/error-notice';
import { Row } from '../controls/row';
import { useRequest } from '../use-request';

export function Export() {
	const { error, run } = useRequest();
	const download = ( format: string ) =>
		run( async () => {
			const { filename, content } = await fetchExport( format );
			downloadBlob( filename, content, 'application/octet-stream' );
		} );
	const formats = {
		JSON: __(
			'Everything, for a backup or another site.',
			'editor-guidelines'
		),
		Markdown: __(
			'A style guide for people and agents to read.',
			'editor-guidelines'
		),
		CSV: __( 'The terms, for a spreadsheet.', 'editor-guidelines' ),
	};
	return (
		<div className="editor-guidelines-section has-divider">
			<h3 className="editor-guidelines-heading">
				{ __( 'Export', 'editor-guidelines' ) }
			</h3>
			<ErrorNotice message={ error } />
			<ul className="editor-guidelines-rows">
				{ Object.entries( formats ).map( ( [ title, text ] ) => (
					<Row
						key={ title }
						title={ title }
						text={ text }
						onClick={ () => download( title.toLowerCase() ) }
					/>
				) ) }
			</ul>
		</div>
	);
}
