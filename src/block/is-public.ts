import type { Entry } from '../guidelines/types';

/** Mirrors GuidelinesBlock.php. */
export const isPublic = ( entry?: Entry ): entry is Entry =>
	!! entry?.public && !! entry.guidelines.trim();
