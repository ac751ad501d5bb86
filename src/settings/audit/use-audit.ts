import { speak } from '@wordpress/a11y';
import { useEffect, useRef, useState } from '@wordpress/element';
import { __ } from '@wordpress/i18n';
import { useRequest } from '../../manage/use-request';
import type { Request } from '../../manage/use-request';
import { fetchAuditBatch } from '../../store/admin/audit';
import type { AuditBatch } from '../../store/admin/audit';

interface Audit extends Omit< Request, 'run' > {
	/** All batches so far, as one. */
	result?: AuditBatch;
	start: ( postType: string ) => void;
	stop: () => void;
}

export function useAudit(): Audit {
	const [ result, setResult ] = useState< AuditBatch >();
	const { run, ...request } = useRequest();
	const isStopped = useRef( false );
	const stop = (): void => {
		isStopped.current = true;
	};
	useEffect( () => stop, [] );

	const start = ( postType: string ) =>
		run( async () => {
			isStopped.current = false;
			let all: AuditBatch = { posts: [], checked: 0, total: 0, next: 0 };
			while ( all.next !== null && ! isStopped.current ) {
				const batch = await fetchAuditBatch( postType, all.next );
				all = {
					...batch,
					posts: [ ...all.posts, ...batch.posts ],
					checked: all.checked + batch.checked,
				};
				setResult( all );
			}
			speak(
				all.next === null
					? __( 'The audit is finished.', 'editor-guidelines' )
					: __( 'The audit was stopped.', 'editor-guidelines' )
			);
		} );
	return { ...request, result, start, stop };
}
