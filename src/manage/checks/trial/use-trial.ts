import { useEffect, useMemo, useRef, useState } from '@wordpress/element';
import type { Candidate } from '../../../guidelines/additions';
import { tryOnPosts } from '../../../store/admin/trial';
import type { Trial } from '../../../store/admin/trial';
import { explain } from '../../explain';

export interface TrialState {
	/** It is `stale` once the checks are no longer those that were tried. */
	status: 'idle' | 'running' | 'ended' | 'stale';
	trial?: Trial;
	error?: string;
	start: () => void;
	stop: () => void;
}

type Run = Pick< TrialState, 'status' | 'trial' | 'error' > & { tried: string };

export function useTrial( candidates: Candidate[] ): TrialState {
	const [ run, setRun ] = useState< Run >();
	const controller = useRef< AbortController >();
	const hasRun = !! run;
	// A list may have thousands of terms, and most are never tried.
	const current = useMemo(
		() => hasRun && JSON.stringify( candidates ),
		[ hasRun, candidates ]
	);
	const isStale = !! run && run.tried !== current;

	function stop(): void {
		controller.current?.abort();
		setRun( ( last ) => last && { ...last, status: 'ended' } );
	}

	async function start(): Promise< void > {
		controller.current?.abort();
		controller.current = new AbortController();
		const { signal } = controller.current;
		const tried = JSON.stringify( candidates );
		setRun( { tried, status: 'running' } );
		try {
			await tryOnPosts( candidates, signal, ( trial ) =>
				setRun( {
					tried,
					trial,
					status: trial.next === null ? 'ended' : 'running',
				} )
			);
		} catch ( failure ) {
			if ( ! signal.aborted ) {
				setRun(
					( last ) =>
						last && {
							...last,
							status: 'ended',
							error: explain( failure ),
						}
				);
			}
		}
	}

	useEffect( () => {
		if ( isStale ) {
			stop();
		}
	}, [ isStale ] );
	useEffect( () => () => controller.current?.abort(), [] );

	return {
		status: 'idle',
		...( isStale ? { status: 'stale' } : run ),
		start,
		stop,
	};
}
