/** Holds the live check's state. It is no store of `@wordpress/data`, each change of which wakes the whole editor. */
import { useSyncExternalStore } from '@wordpress/element';
import { INITIAL, reducer } from './state';
import type { Action, State } from './state';

type Listener = ( state: State, before: State ) => void;

const listeners = new Set< Listener >();

export const live = {
	state: INITIAL,

	dispatch( action: Action ): void {
		const before = live.state;
		const state = ( live.state = reducer( before, action ) );
		if ( state !== before ) {
			[ ...listeners ].forEach( ( listener ) =>
				listener( state, before )
			);
		}
	},

	subscribe( listener: Listener ): () => void {
		listeners.add( listener );
		return () => void listeners.delete( listener );
	},
};

export const useLive = < Value >( pick: ( state: State ) => Value ): Value =>
	useSyncExternalStore( live.subscribe, () => pick( live.state ) );
