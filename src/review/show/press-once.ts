import { canvasDocument } from '../canvas';

/** Between the halves of a double click, in milliseconds and in pixels. */
const [ TIME, DISTANCE ] = [ 500, 5 ];

let guard: AbortController | undefined;

const follows = ( first: MouseEvent, next: MouseEvent ): boolean =>
	next.timeStamp - first.timeStamp < TIME &&
	Math.hypot( next.screenX - first.screenX, next.screenY - first.screenY ) <
		DISTANCE;

/**
 * For a button that goes once it is pressed. The rest of a double click, or an Enter that is
 * held down, would reach what takes its place: the next fix, or the text under the card.
 */
export function dropRepeatedPress(): void {
	guard?.abort();
	guard = new window.AbortController();
	const { signal } = guard;

	// The click that is being handled has yet to bubble this far.
	let click: MouseEvent | undefined;
	window.addEventListener( 'click', ( event ) => ( click = event ), {
		signal,
	} );

	function look( event: Event ): void {
		const { type, detail, key, repeat } = event as KeyboardEvent;
		if ( type === 'pointerdown' ) {
			// It has no count of clicks, and the editor takes the caret away on it.
			if ( click && follows( click, event as MouseEvent ) ) {
				event.stopImmediatePropagation();
			}
		} else if ( detail > 1 || ( repeat && key === 'Enter' ) ) {
			event.preventDefault();
			event.stopImmediatePropagation();
		} else if ( type.endsWith( 'down' ) ) {
			guard?.abort();
		}
	}
	const types = [
		'keydown',
		'pointerdown',
		'mousedown',
		'click',
		'dblclick',
	];
	for ( const view of [ window, canvasDocument().defaultView ] ) {
		for ( const type of types ) {
			view?.addEventListener( type, look, { capture: true, signal } );
		}
	}
}
