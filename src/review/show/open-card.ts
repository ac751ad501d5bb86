import { live } from '../run/live';
import type { OpenCard } from '../run/state';

export const CARD = '.editor-guidelines-word-card';

export const setCard = ( card?: OpenCard ): void =>
	live.dispatch( { type: 'SET_CARD', card } );

export const closeCard = (): void => setCard();
