import type { Located } from '../checks/finding';
import { LEVELS } from '../checks/order';
import { elementOf, rangeOf } from './canvas';

type CanvasWindow = Window & typeof globalThis;

/**
 * Underlines findings with the CSS Custom Highlight API, which puts nothing in the DOM.
 *
 * The browser revisits every highlighted range on each keystroke, so only the blocks in view have any.
 */
export class Underlines {
	private byElement = new Map< Element, Located[] >();
	private inView = new Set< Element >();
	private observer: IntersectionObserver;
	private view: CanvasWindow;

	static isSupported( canvas: Document ): boolean {
		const view = canvas.defaultView as CanvasWindow | null;
		return !! view?.CSS?.highlights && !! view.Highlight;
	}

	constructor( private canvas: Document ) {
		this.view = canvas.defaultView as CanvasWindow;
		this.observer = new this.view.IntersectionObserver(
			( changes ) => {
				for ( const { target, isIntersecting } of changes ) {
					this.inView[ isIntersecting ? 'add' : 'delete' ]( target );
				}
				this.paint();
			},
			{ root: canvas, rootMargin: '100% 0px' }
		);
	}

	show( findings: Located[] ): void {
		const before = this.byElement;
		this.byElement = new Map();
		for ( const located of findings ) {
			const element =
				located.hit.run !== undefined &&
				elementOf( located, this.canvas );
			if ( element ) {
				this.byElement.set( element, [
					...( this.byElement.get( element ) ?? [] ),
					located,
				] );
				if ( ! before.has( element ) ) {
					this.observer.observe( element );
				}
			}
		}
		for ( const element of before.keys() ) {
			if ( ! this.byElement.has( element ) ) {
				this.observer.unobserve( element );
				this.inView.delete( element );
			}
		}
		this.paint();
	}

	private paint(): void {
		const shown = [ ...this.inView ].flatMap(
			( element ) => this.byElement.get( element ) ?? []
		);
		for ( const level of LEVELS ) {
			const name = `editor-guidelines-${ level }`;
			const ranges = shown.flatMap(
				( located ) =>
					( located.finding.level === level && rangeOf( located ) ) ||
					[]
			);
			if ( ranges.length ) {
				this.view.CSS.highlights.set(
					name,
					new this.view.Highlight( ...ranges )
				);
			} else {
				this.view.CSS.highlights.delete( name );
			}
		}
	}
}
