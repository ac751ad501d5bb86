import type { CanvasWindow } from '../canvas';

/** In milliseconds: longer than between two frames of a scroll. */
const LINGER = 500;

/**
 * Knows which of some elements are in the canvas's view, or near it.
 *
 * The browser measures every observed element on each frame, so they are observed only for a moment after a change.
 */
export class InView {
	readonly elements = new Set< HTMLElement >();

	private all: HTMLElement[] = [];
	private observer: IntersectionObserver;
	private resizes: ResizeObserver;
	private timer = 0;

	constructor(
		private view: CanvasWindow,
		onChange: () => void
	) {
		this.observer = new view.IntersectionObserver(
			( changes ) => {
				for ( const { target, isIntersecting } of changes ) {
					this.elements[ isIntersecting ? 'add' : 'delete' ](
						target as HTMLElement
					);
				}
				this.linger();
				onChange();
			},
			{ root: view.document, rootMargin: '25% 0px' }
		);
		const observe = (): void => this.observe();
		view.addEventListener( 'scroll', observe, {
			capture: true,
			passive: true,
		} );
		view.addEventListener( 'resize', observe );
		this.resizes = new view.ResizeObserver( observe );
		// A block that is moved is added anew. Typing adds only text.
		new view.MutationObserver(
			( changes ) =>
				changes.some( ( { addedNodes } ) =>
					[ ...addedNodes ].some( ( node ) => 'tagName' in node )
				) && observe()
		).observe( view.document, { childList: true, subtree: true } );
	}

	follow( all: HTMLElement[] ): void {
		if (
			all.length === this.all.length &&
			all.every( ( element, place ) => element === this.all[ place ] )
		) {
			return;
		}
		this.all = all;
		const kept = new Set( all );
		for ( const element of this.elements ) {
			if ( ! kept.has( element ) ) {
				this.elements.delete( element );
			}
		}
		this.stop();
		this.observe();
		this.resizes.observe( this.view.document.documentElement );
	}

	private observe(): void {
		if ( this.timer ) {
			this.linger();
			return;
		}
		// Each is reported once at the next frame, which starts the wait.
		for ( const element of this.all ) {
			this.observer.observe( element );
		}
	}

	private linger(): void {
		this.view.clearTimeout( this.timer );
		this.timer = this.view.setTimeout( () => this.stop(), LINGER );
	}

	private stop(): void {
		this.view.clearTimeout( this.timer );
		this.timer = 0;
		this.observer.disconnect();
	}
}
