import { useEffect, useRef, useState } from '@wordpress/element';
import { useRequest } from '../../manage/use-request';
import type { Request } from '../../manage/use-request';
import { mend } from '../../store/admin/mend';
import type { Order, SkippedPost } from '../../store/admin/mend';

const BATCH = 10;

export interface Mending {
	run: string | null;
	waiting: Order[];
	posts: number;
	changes: number;
	skipped: SkippedPost[];
}

interface Controls extends Omit< Request, 'run' > {
	mending?: Mending;
	/** After a stop or a failure, give it what is waiting, and the same run goes on. */
	apply: ( orders: Order[] ) => void;
	stop: () => void;
}

export function useMending( rule: string ): Controls {
	const [ mending, setMending ] = useState< Mending >();
	const { run, ...request } = useRequest();
	const isStopped = useRef( false );
	const stop = (): void => {
		isStopped.current = true;
	};
	useEffect( () => stop, [] );

	const apply = ( waiting: Order[] ) =>
		run( async () => {
			isStopped.current = false;
			let all: Mending = {
				run: null,
				posts: 0,
				changes: 0,
				skipped: [],
				...mending,
				waiting,
			};
			setMending( all );
			while ( all.waiting.length && ! isStopped.current ) {
				const orders = all.waiting.slice( 0, BATCH );
				const answer = await mend( rule, all.run, orders );
				const made = orders.filter( ( { id } ) =>
					answer.mended.includes( id )
				);
				all = {
					run: answer.run,
					waiting: all.waiting.slice( BATCH ),
					posts: all.posts + made.length,
					changes:
						all.changes +
						made.flatMap( ( { changes } ) => changes ).length,
					skipped: [ ...all.skipped, ...answer.skipped ],
				};
				setMending( all );
			}
		} );
	return { ...request, mending, apply, stop };
}
