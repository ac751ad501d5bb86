import { useDispatch, useRegistry, useSelect } from '@wordpress/data';
import { useEffect } from '@wordpress/element';
import { __ } from '@wordpress/i18n';
import { store } from '../../store';
import { adminStore } from '../../store/admin';
import { useSite } from '../../store/use-site';
import { Screen } from '../controls/screen';
import { ChooseSource } from './choose-source';
import { Export } from './export';
import { ImportPreview } from './import-preview';
import './transfer.scss';

/** With an `id`, it opens on the preview of that source. */
export function TransferScreen( { id }: { id?: string } ) {
	const current = useSelect(
		( select ) => select( adminStore ).getImport(),
		[]
	);
	const { starters } = useSite();
	const { closeScreen } = useDispatch( store );
	const { startImport, endImport } = useDispatch( adminStore );
	const { select } = useRegistry();
	useEffect( () => {
		if ( id && select( adminStore ).getImport()?.source !== id ) {
			startImport( id );
		}
		return () => {
			// The sidebar gives way whenever a block is selected, and the admin's choices outlast that.
			if ( select( store ).getRoutes().at( -1 )?.screen !== 'transfer' ) {
				endImport();
			}
		};
	}, [ id, select, startImport, endImport ] );

	if ( current ) {
		const { source } = current;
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
					{ ...current }
					onCancel={ () => ( id ? closeScreen() : endImport() ) }
				/>
			</Screen>
		);
	}
	return (
		! id && (
			<Screen title={ __( 'Import and export', 'editor-guidelines' ) }>
				<ChooseSource />
				<Export />
			</Screen>
		)
	);
}
