import type { Select } from './block-types';

/** In `core/preferences`, which WordPress saves with the user. */
export const PREFERENCES = 'editor-guidelines';

export type Preference = 'underlines' | 'inspectorPanel';

export const isPreferred = ( select: Select, name: Preference ): boolean =>
	select( 'core/preferences' )?.get( PREFERENCES, name ) ?? true;
