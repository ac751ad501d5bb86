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
