import type { Select } from './block-types';

/** In `core/preferences`, which WordPress saves with the user. */
export const PREFERENCES = 'editor-guidelines';

const DEFAULTS = {
	underlines: true,
	inspectorPanel: true,
	inspectorDetails: false,
};

export type Preference = keyof typeof DEFAULTS;

export const isPreferred = ( select: Select, name: Preference ): boolean =>
	select( 'core/preferences' )?.get( PREFERENCES, name ) ?? DEFAULTS[ name ];
