import { useCallback, useEffect, useState } from '@wordpress/element';
import { useRequest } from '../../manage/use-request';
import type { Request } from '../../manage/use-request';
import { fetchPreview } from '../../store/admin/bulk-fix';
import type { Preview } from '../../store/admin/bulk-fix';

const EMPTY: Preview = { posts: [], skipped: [], checked: 0, next: 0 };

interface Previewing extends Omit< Request, 'run' > {
	/** All batches so far, as one. */
	preview: Preview;
	resume: () => void;
}

export function usePreview( rule: string ): Previewing {
	const [ preview, setPreview ] = useState( EMPTY );
	const { run, ...request } = useRequest();
	const read = useCallback(
		( from: Preview ) =>
			run( async ( signal ) => {
				let all = from;
				while ( all.next !== null && ! signal.aborted ) {
					const batch = await fetchPreview( rule, all.next );
					all = {
						posts: [ ...all.posts, ...batch.posts ],
						skipped: [ ...all.skipped, ...batch.skipped ],
						checked: all.checked + batch.checked,
						next: batch.next,
					};
					setPreview( all );
				}
			} ),
		[ rule, run ]
	);
	useEffect( () => {
		read( EMPTY );
	}, [ read ] );
	return { ...request, preview, resume: () => read( preview ) };
}
