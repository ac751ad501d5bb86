import { useState } from '@wordpress/element';
import { useLeaveWarning } from '../../manage/use-leave-warning';
import { useRequest } from '../../manage/use-request';
import type { Request } from '../../manage/use-request';
import { fixBatch } from '../../store/admin/bulk-fix';
import type { Order, SkippedPost } from '../../store/admin/bulk-fix';

const BATCH = 10;

export interface Progress {
	run: string | null;
	updateModified: boolean;
	waiting: Order[];
	posts: number;
	changes: number;
	skipped: SkippedPost[];
}

interface Controls extends Omit< Request, 'run' > {
	progress?: Progress;
	/** After a stop or a failure, give it what is waiting, and the same run goes on. */
	apply: ( orders: Order[], updateModified: boolean ) => void;
}

export function useRun( rule: string ): Controls {
	const [ progress, setProgress ] = useState< Progress >();
	const { run, ...request } = useRequest();

	// The page sends the batches, so leaving it ends the run.
	useLeaveWarning( request.isBusy );

	const apply = ( waiting: Order[], updateModified: boolean ) =>
		run( async ( signal ) => {
			let all: Progress = {
				run: null,
				posts: 0,
				changes: 0,
				skipped: [],
				...progress,
				waiting,
				updateModified,
			};
			setProgress( all );
			while ( all.waiting.length && ! signal.aborted ) {
				const orders = all.waiting.slice( 0, BATCH );
				const answer = await fixBatch( {
					rule,
					run: all.run ?? undefined,
					posts: orders,
					remaining: all.waiting.length - orders.length,
					update_modified: updateModified,
				} );
				const made = orders.filter( ( { id } ) =>
					answer.mended.includes( id )
				);
				all = {
					run: answer.run,
					updateModified,
					waiting: all.waiting.slice( BATCH ),
					posts: all.posts + made.length,
					changes:
						all.changes +
						made.flatMap( ( { changes } ) => changes ).length,
					skipped: [ ...all.skipped, ...answer.skipped ],
				};
				setProgress( all );
			}
		} );
	return { ...request, progress, apply };
}
