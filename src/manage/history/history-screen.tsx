import { useCallback, useState } from '@wordpress/element';
import { __ } from '@wordpress/i18n';
import { fetchRevisions } from '../../store/admin/history';
import { useLoaded } from '../../store/admin/hooks';
import type { Revision } from '../../store/admin/types';
import { Pager } from '../controls/pager';
import { Pending } from '../controls/pending';
import { Screen } from '../controls/screen';
import { useFetched } from '../use-fetched';
import { useTitles } from '../use-titles';
import { VersionChanges } from './version-changes';
import { VersionRow } from './version-row';

const withByline = ( revision: Revision ): Revision =>
	revision.author === 0
		? {
				...revision,
				author_name: __( 'WP-CLI or a plugin', 'editor-guidelines' ),
		  }
		: revision;

export function HistoryScreen() {
	const loaded = useLoaded();
	const [ page, setPage ] = useState( 1 );
	const titleOf = useTitles();
	const { data, error, reload } = useFetched(
		useCallback( () => fetchRevisions( loaded.id, page ), [ loaded, page ] )
	);

	return (
		<Screen title={ __( 'History', 'editor-guidelines' ) }>
			{ ! data && <Pending error={ error } reload={ reload } /> }
			{ data && (
				<div className="editor-guidelines-section">
					<ul
						className="editor-guidelines-rows"
						aria-label={ __( 'Versions', 'editor-guidelines' ) }
					>
						{ data.items.map( ( revision ) => (
							<VersionRow
								key={ revision.id }
								revision={ withByline( revision ) }
								note={
									revision.change_note ||
									revision.changes
										.map( ( id ) => titleOf( id ) )
										.join( ', ' )
								}
							>
								<VersionChanges revision={ revision } />
							</VersionRow>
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
