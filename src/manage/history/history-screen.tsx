import { useSelect } from '@wordpress/data';
import { useCallback, useState } from '@wordpress/element';
import { __, sprintf } from '@wordpress/i18n';
import { Failure } from '../../components/failure';
import { Loading } from '../../components/loading';
import { adminStore } from '../../store/admin';
import { fetchRevisions } from '../../store/admin/history';
import { Disclosure } from '../controls/disclosure';
import { Pager } from '../controls/pager';
import { Screen } from '../controls/screen';
import { useFetched } from '../use-request';
import { useTitles } from '../use-titles';
import { byline } from './byline';
import { VersionChanges } from './version-changes';

export function HistoryScreen() {
	const loaded = useSelect(
		( select ) => select( adminStore ).getLoaded(),
		[]
	);
	const [ page, setPage ] = useState( 1 );
	const titleOf = useTitles();
	const { data, error, reload } = useFetched(
		useCallback( () => fetchRevisions( loaded.id, page ), [ loaded, page ] )
	);

	return (
		<Screen title={ __( 'History', 'editor-guidelines' ) }>
			{ ! data &&
				( error ? (
					<Failure message={ error } onRetry={ reload } />
				) : (
					<Loading />
				) ) }
			{ data && (
				<div className="editor-guidelines-section">
					<ul
						className="editor-guidelines-rows"
						aria-label={ __( 'Versions', 'editor-guidelines' ) }
					>
						{ data.items.map( ( revision ) => (
							<Disclosure
								key={ revision.id }
								title={ sprintf(
									/* translators: %d: A version number. */
									__( 'Version %d', 'editor-guidelines' ),
									revision.version
								) }
								lines={ [
									byline( revision ),
									revision.change_note ||
										revision.changes
											.map( ( id ) => titleOf( id ) )
											.join( ', ' ),
								] }
							>
								<VersionChanges revision={ revision } />
							</Disclosure>
						) ) }
					</ul>
					<Pager
						page={ page }
						pages={ data.pages }
						onChange={ setPage }
					/>
				</div>
			) }
		</Screen>
	);
}
