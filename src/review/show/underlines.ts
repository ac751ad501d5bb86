import type { Located } from '../../checks/finding';
import { LEVELS } from '../../checks/order';
import { elementOf, rangeOf } from '../canvas';
import type { CanvasWindow } from '../canvas';
import { InView } from './in-view';

const isSame = ( a: AbstractRange, b: AbstractRange ): boolean =>
	a.startContainer === b.startContainer &&
	a.startOffset === b.startOffset &&
	a.endContainer === b.endContainer &&
	a.endOffset === b.endOffset;

/**
 * Underlines findings with the CSS Custom Highlight API, which puts nothing in the DOM.
 *
 * The browser revisits every highlighted range on each keystroke, so only the blocks in view have any.
 */
export class Underlines {
	private byElement = new Map< HTMLElement, Located[] >();
	/** Those of the last painting, with the words that they had then. */
	private ranges = new Map< Located, [ Range, string ] >();
	private isDrawn = false;
	private inView: InView;
	private view: CanvasWindow;

	constructor( private canvas: Document ) {
		this.view = canvas.defaultView as CanvasWindow;
		this.inView = new InView( this.view, () => {
			if ( this.inView.elements.size && this.isDrawn ) {
				this.reachEveryElement();
			}
			this.paint();
		} );
	}

	/** Those that are not drawn can still be found at the caret. */
	show( findings: Map< string, Located >, isDrawn: boolean ): void {
		this.isDrawn =
			isDrawn && !! this.view.CSS?.highlights && !! this.view.Highlight;
		this.byElement = new Map();
		let subject: Located[ 'subject' ];
		let together: Located[] | undefined;
		for ( const located of findings.values() ) {
			if ( located.hit.run === undefined ) {
				continue;
			}
			// A block's findings come together.
			if ( located.subject !== subject ) {
				subject = located.subject;
				together = this.listAt( elementOf( located, this.canvas ) );
			}
			together?.push( located );
		}
		this.inView.follow( [ ...this.byElement.keys() ] );
		this.paint();
	}

	/** The ID of the finding whose underline is under the pointer. */
	atPoint( {
		target,
		clientX: x,
		clientY: y,
	}: MouseEvent ): string | undefined {
		return this.find( this.isDrawn ? ( target as Node ) : null, ( range ) =>
			[ ...range.getClientRects() ].some(
				( box ) =>
					box.left <= x &&
					x <= box.right &&
					box.top <= y &&
					y <= box.bottom + 3
			)
		);
	}

	atCaret(): string | undefined {
		const { focusNode = null, focusOffset = 0 } =
			this.canvas.getSelection() ?? {};
		return this.find(
			focusNode,
			( range ) =>
				!! focusNode && range.isPointInRange( focusNode, focusOffset )
		);
	}

	private listAt( element: HTMLElement | null ): Located[] | undefined {
		if ( ! element ) {
			return undefined;
		}
		const list = this.byElement.get( element ) ?? [];
		this.byElement.set( element, list );
		return list;
	}

	/** Of several, the shortest: a word in a sentence that is too long. */
	private find(
		node: Node | null,
		holds: ( range: Range ) => boolean
	): string | undefined {
		let best: [ Located, number ] | undefined;
		for ( let inside = node; inside; inside = inside.parentNode ) {
			for ( const located of this.byElement.get(
				inside as HTMLElement
			) ?? [] ) {
				const range = rangeOf( located, inside as HTMLElement );
				const size = String( range ).length;
				if (
					range &&
					holds( range ) &&
					( ! best || size < best[ 1 ] )
				) {
					best = [ located, size ];
				}
			}
		}
		return best?.[ 0 ].id;
	}

	/** The styles are given to the root, and not every browser hands them down. */
	private reachEveryElement(): void {
		const { documentElement, body } = this.canvas;
		if (
			this.view.getComputedStyle(
				body,
				'::highlight(editor-guidelines-required)'
			).textDecorationStyle !== 'wavy'
		) {
			documentElement.dataset.editorGuidelinesUninherited = '';
		}
	}

	private paint(): void {
		const { highlights } = this.view.CSS;
		const painted = this.ranges;
		this.ranges = new Map();
		// A range loses its words when the editor draws their block anew.
		const rangeIn = ( element: HTMLElement, located: Located ) => {
			const [ old, words ] = painted.get( located ) ?? [];
			const range =
				old &&
				String( old ) === words &&
				element.contains( old.startContainer )
					? old
					: rangeOf( located, element );
			if ( range ) {
				this.ranges.set( located, [ range, String( range ) ] );
			}
			return range;
		};
		for ( const level of LEVELS ) {
			const name = `editor-guidelines-${ level }`;
			const ranges = [
				...( this.isDrawn ? this.inView.elements : [] ),
			].flatMap( ( element ) =>
				( this.byElement.get( element ) ?? [] ).flatMap(
					( located ) =>
						( located.finding.level === level &&
							rangeIn( element, located ) ) ||
						[]
				)
			);
			const drawn = [ ...( highlights?.get( name ) ?? [] ) ];
			// Ranges follow their text as it is typed, and setting them anew would cost a frame.
			if (
				ranges.length === drawn.length &&
				ranges.every( ( range, index ) =>
					isSame( range, drawn[ index ] )
				)
			) {
				continue;
			}
			if ( ranges.length ) {
				highlights.set( name, new this.view.Highlight( ...ranges ) );
			} else {
				highlights.delete( name );
			}
		}
	}
}
