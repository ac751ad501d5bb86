import { isKeyboardEvent } from '@wordpress/keycodes';
import type { KeyboardEvent } from 'react';

/** The editor takes undo and redo from anywhere on the page and applies them to the post. In our forms they belong to the field. */
export function keepUndoLocal( event: KeyboardEvent< HTMLElement > ): void {
	if (
		isKeyboardEvent.primary( event, 'z' ) ||
		isKeyboardEvent.primaryShift( event, 'z' ) ||
		isKeyboardEvent.primary( event, 'y' )
	) {
		event.stopPropagation();
	}
}
