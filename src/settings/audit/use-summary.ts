import { speak } from '@wordpress/a11y';
import { useCallback, useEffect, useState } from '@wordpress/element';
import { __ } from '@wordpress/i18n';
import { explain } from '../../manage/explain';
import { fetchSummary, runAudit } from '../../store/admin/audit';
import type { Summary } from '../../store/admin/audit';

interface Followed {
	summary?: Summary;
	error?: string;
	reload: () => void;
	rebuild: () => void;
}

/** The summary. While posts are out of date it has them checked, as WP-Cron may be slow to come or turned off. */
export function useSummary(): Followed {
	const [ summary, setSummary ] = useState< Summary >();
	const [ error, setError ] = useState< string >();
	const [ request, setRequest ] = useState( { isRebuild: false } );
	const reload = useCallback( () => setRequest( { isRebuild: false } ), [] );

	useEffect( () => {
		let isCurrent = true;
		async function follow(): Promise< void > {
			if ( request.isRebuild ) {
				await runAudit( true );
			}
			for (
				let isDone = false, hasRun = request.isRebuild;
				isCurrent;
				hasRun = true
			) {
				const latest = await fetchSummary();
				if ( isCurrent ) {
					setError( undefined );
					// An equal one must not make the tables ask again.
					setSummary( ( old ) =>
						JSON.stringify( old ) === JSON.stringify( latest )
							? old
							: latest
					);
				}
				if ( isDone || latest.checked === latest.total ) {
					if ( hasRun ) {
						speak(
							__(
								'The results are up to date.',
								'editor-guidelines'
							)
						);
					}
					return;
				}
				isDone = ( await runAudit() ).done;
			}
		}
		follow().catch(
			( failure ) => isCurrent && setError( explain( failure ) )
		);
		return () => {
			isCurrent = false;
		};
	}, [ request ] );

	// A post may have been fixed in another tab, or before Back brought this page out of the browser's cache.
	useEffect( () => {
		const onReturn = () => document.hidden || reload();
		document.addEventListener( 'visibilitychange', onReturn );
		return () =>
			document.removeEventListener( 'visibilitychange', onReturn );
	}, [ reload ] );

	return {
		summary,
		error,
		reload,
		rebuild: () => setRequest( { isRebuild: true } ),
	};
}
