/** Draws the findings in the canvas, and opens a card for the one that is pointed at. */
import { live } from '../run/live';
import { CARD, closeCard, setCard } from './open-card';
import { Underlines } from './underlines';

/** In milliseconds: how long the pointer rests on a word or strays from its card, and how long the caret rests. */
const HOVER = 500;
const CARET = 200;

const MODIFIERS = [ 'Shift', 'Control', 'Alt', 'Meta', 'CapsLock' ];

let underlines: Underlines | undefined;
let hoverTimer = 0;

const followCaret = (): void =>
	live.dispatch( { type: 'CARET_MOVED', id: underlines?.atCaret() } );

const isInCard = ( { target }: Event ): boolean =>
	!! ( target as Element ).closest?.(
		`${ CARD }, .components-modal__screen-overlay`
	);

function hover( event: PointerEvent ): void {
	window.clearTimeout( hoverTimer );
	if ( event.pointerType === 'touch' || event.buttons || isInCard( event ) ) {
		return;
	}
	hoverTimer = window.setTimeout( () => {
		const id = underlines?.atPoint( event );
		if (
			! live.state.card ||
			( live.state.card.by === 'hover' && live.state.card.id !== id )
		) {
			setCard( id ? { id, by: 'hover' } : undefined );
		}
	}, HOVER );
}

function press( event: KeyboardEvent ): void {
	window.clearTimeout( hoverTimer );
	// A key of the shortcuts has Alt down, and decides for itself.
	if (
		! live.state.card ||
		isInCard( event ) ||
		MODIFIERS.includes( event.key ) ||
		event.altKey
	) {
		return;
	}
	if ( event.key === 'Escape' ) {
		event.preventDefault();
		event.stopPropagation();
	}
	closeCard();
}

/** These close the card from the canvas and from the page around it. */
function listenForLeaving( page: Document ): void {
	page.addEventListener( 'pointermove', hover, { passive: true } );
	page.addEventListener( 'keydown', press, true );
	for ( const type of [ 'pointerdown', 'beforeinput' ] ) {
		page.addEventListener(
			type,
			( event ) => {
				window.clearTimeout( hoverTimer );
				if ( isInCard( event ) && live.state.card?.by === 'hover' ) {
					setCard( { ...live.state.card, by: 'click' } );
				} else if ( ! isInCard( event ) ) {
					closeCard();
				}
			},
			true
		);
	}
}

function listenForWords( page: Document ): void {
	// By the time of the click, a toolbar may have appeared and moved the text.
	let pressed: string | undefined;
	page.addEventListener(
		'pointerdown',
		( event ) => ( pressed = underlines?.atPoint( event ) ),
		true
	);
	page.addEventListener(
		'click',
		( { detail } ) => {
			// A drag or a double click selects text, and asks for nothing.
			if (
				pressed &&
				detail === 1 &&
				page.getSelection()?.isCollapsed !== false
			) {
				setCard( { id: pressed, by: 'click' } );
			}
		},
		true
	);
	let timer = 0;
	page.addEventListener( 'selectionchange', () => {
		window.clearTimeout( timer );
		timer = window.setTimeout( followCaret, CARET );
	} );
}

export function startCanvas(): void {
	listenForLeaving( document );
	live.subscribe( ( { canvas, open, isUnderlined }, before ) => {
		if ( canvas && canvas !== before.canvas ) {
			underlines = new Underlines( canvas );
			listenForWords( canvas );
			if ( canvas !== document ) {
				listenForLeaving( canvas );
			}
		}
		if ( open !== before.open ) {
			underlines?.show( open, isUnderlined );
			followCaret();
		}
	} );
}
