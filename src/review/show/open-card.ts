import { Signal } from '../signal';

export interface OpenCard {
	/** The finding's. None once the last has been dealt with by keyboard. */
	id?: string;
	/** Only by `keyboard` does it take focus, and only by `hover` does it go with the pointer. */
	by: 'hover' | 'click' | 'keyboard';
	/** What became of the finding before it, for a screen reader. */
	result?: string;
}

export const CARD = '.editor-guidelines-word-card';

export const card = new Signal< OpenCard | undefined >( undefined );

export const closeCard = (): void => card.set( undefined );
