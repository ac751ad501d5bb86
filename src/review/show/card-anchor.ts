/** Where a card goes: beside its words, and clear of the editor's own popovers. */
import { canvasDocument, elementOf, rangeOf } from '../canvas';
import type { CanvasWindow } from '../canvas';
import { live } from '../run/live';

const OBSTACLES =
	'.block-editor-block-popover .block-editor-block-toolbar, .block-editor-link-control';

/** In pixels, about the height and the width of a card. */
const [ HEIGHT, WIDTH ] = [ 220, 340 ];

const HIGHLIGHT = 'editor-guidelines-current';

export class CardAnchor {
	/** While the pointer is on the card, it must not move from under it. */
	isHeld = false;

	private range?: Range;
	private last = new window.DOMRect();

	constructor( private id?: string ) {}

	/** Whether the words have been scrolled out of the canvas. */
	get isOutOfView(): boolean {
		const box = this.target();
		return (
			!! box &&
			( box.bottom < 0 ||
				box.top > ( canvasDocument().defaultView?.innerHeight ?? 0 ) )
		);
	}

	/** The popover asks on each frame. */
	getBoundingClientRect = (): DOMRect => {
		if ( ! this.isHeld ) {
			this.last = this.measure();
		}
		return this.last;
	};

	release(): void {
		this.highlight();
	}

	private highlight( range?: Range ): void {
		const view = canvasDocument().defaultView as CanvasWindow | null;
		if ( range && view?.Highlight ) {
			view.CSS.highlights.set( HIGHLIGHT, new view.Highlight( range ) );
		} else {
			view?.CSS.highlights?.delete( HIGHLIGHT );
		}
	}

	private target(): DOMRect | undefined {
		const located = live.state.open.get( this.id ?? '' );
		const element = located && elementOf( located );
		if ( ! located || ! element ) {
			return undefined;
		}
		// The editor draws a paragraph anew when it is selected.
		if (
			this.range?.collapsed !== false ||
			! element.contains( this.range.startContainer )
		) {
			this.range = rangeOf( located, element );
			this.highlight( this.range );
		}
		return ( this.range ?? element ).getBoundingClientRect();
	}

	private measure(): DOMRect {
		const frame = (
			canvasDocument().defaultView?.frameElement ??
			document.querySelector( '.editor-text-editor, main' ) ??
			document.body
		).getBoundingClientRect();
		const box = this.target();
		if ( ! box ) {
			return new window.DOMRect(
				frame.left + Math.max( 8, ( frame.width - WIDTH ) / 2 ),
				frame.top + 8,
				Math.min( WIDTH, frame.width - 16 ),
				0
			);
		}
		const [ x, y ] =
			canvasDocument() === document
				? [ 0, 0 ]
				: [ frame.left, frame.top ];
		// Of a block that is taller than the canvas, the card has to cover a part.
		let top = Math.max( box.top + y, frame.top );
		let bottom =
			box.height > frame.height - 2 * HEIGHT && ! this.range
				? top + 24
				: box.bottom + y;
		for ( const obstacle of document.querySelectorAll( OBSTACLES ) ) {
			const other = obstacle.getBoundingClientRect();
			const isNear =
				other.width > 0 &&
				other.right > box.left + x - WIDTH &&
				other.left < box.right + x + WIDTH &&
				other.bottom > top - HEIGHT &&
				other.top < bottom + HEIGHT;
			if ( isNear ) {
				top = Math.min( top, other.top );
				bottom = Math.max( bottom, other.bottom );
			}
		}
		return new window.DOMRect( box.left + x, top, box.width, bottom - top );
	}
}
