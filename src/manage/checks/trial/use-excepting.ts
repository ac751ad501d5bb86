import { speak } from '@wordpress/a11y';
import { useEffect, useRef } from '@wordpress/element';
import { __, sprintf } from '@wordpress/i18n';
import type { RefObject } from 'react';
import { useRequest } from '../../use-request';
import type { TrialState } from './use-trial';

export interface Excepting extends TrialState {
	/** Takes the focus, as the sample's button goes. */
	panel: RefObject< HTMLDivElement >;
	except: ( phrase: string, add: () => unknown ) => void;
}

/** Adds an exception, and runs the trial again: it may spare other findings too, which only the server can count. */
export function useExcepting( trial: TrialState ): Excepting {
	const panel = useRef< HTMLDivElement >( null );
	const isToFollow = useRef( false );
	const { isBusy, error, run } = useRequest();

	useEffect( () => {
		if ( isToFollow.current && trial.status === 'stale' ) {
			isToFollow.current = false;
			trial.start();
		}
	} );

	async function except( phrase: string, add: () => unknown ) {
		panel.current?.focus();
		isToFollow.current = true;
		try {
			await add();
		} catch ( failure ) {
			isToFollow.current = false;
			throw failure;
		}
		speak(
			sprintf(
				/* translators: %s: A phrase. */
				__( '“%s” was added to the exceptions.', 'editor-guidelines' ),
				phrase
			)
		);
	}

	return {
		...trial,
		panel,
		error: error ?? trial.error,
		except: ( phrase, add ) => isBusy || run( () => except( phrase, add ) ),
	};
}
