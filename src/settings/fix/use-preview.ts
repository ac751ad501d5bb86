import { useCallback, useEffect, useRef, useState } from '@wordpress/element';
import { useRequest } from '../../manage/use-request';
import type { Request } from '../../manage/use-request';
import { fetchPreview } from '../../store/admin/bulk-fix';
import type { Preview } from '../../store/admin/bulk-fix';

const EMPTY: Preview = { posts: [], skipped: [], checked: 0, next: 0 };

interface Previewing extends Omit< Request, 'run' > {
	/** All batches so far, as one. */
	preview: Preview;
	stop: () => void;
	resume: () => void;
}

export function usePreview( rule: string ): Previewing {
	const [ preview, setPreview ] = useState( EMPTY );
	const { run, ...request } = useRequest();
	const latest = useRef( { isStopped: false } );
	const stop = useCallback( () => {
		latest.current.isStopped = true;
	}, [] );
	const read = useCallback(
		( from: Preview ) =>
			run( async () => {
				const reading = { isStopped: false };
				latest.current = reading;
				let all = from;
				while ( all.next !== null && ! reading.isStopped ) {
					const batch = await fetchPreview( rule, all.next );
					all = {
						posts: [ ...all.posts, ...batch.posts ],
						skipped: [ ...all.skipped, ...batch.skipped ],
						checked: all.checked + batch.checked,
						next: batch.next,
					};
					if ( latest.current === reading ) {
						setPreview( all );
					}
				}
			} ),
		[ rule, run ]
	);
	useEffect( () => {
		read( EMPTY );
		return stop;
	}, [ read, stop ] );
	return { ...request, preview, stop, resume: () => read( preview ) };
}
