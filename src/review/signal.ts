import { useSyncExternalStore } from '@wordpress/element';

/** A value that changes too often for the store, each change of which wakes every subscriber in the editor. */
export class Signal< Value > {
	private listeners = new Set< () => void >();

	constructor( public value: Value ) {}

	set( value: Value ): void {
		if ( value !== this.value ) {
			this.value = value;
			[ ...this.listeners ].forEach( ( listener ) => listener() );
		}
	}

	subscribe = ( listener: () => void ): ( () => void ) => {
		this.listeners.add( listener );
		return () => void this.listeners.delete( listener );
	};
}

export const useSignal = < Value >( signal: Signal< Value > ): Value =>
	useSyncExternalStore( signal.subscribe, () => signal.value );
