import type { Finding } from '../../../types';
import type { Located } from '../../checks/finding';
import { openReader } from '../../components/open-sidebar';
import { store } from '../../store';
import type { Registry } from '../../store/block-types';
import type { OpenFinding } from '../../store/types';
import {
	canvasDocument,
	elementOf,
	isInCanvas,
	rangeOf,
	shownIn,
} from '../canvas';
import { putCaret } from '../caret';
import type { Caret } from '../caret';
import { locate } from '../run/act';
import { live } from '../run/live';
import { checkNow, whenChecked } from '../run/live-check';
import type { OpenCard } from '../run/state';
import { closeCard, setCard } from './open-card';
import { openPost } from './open-post';
import { isBlockSetting, showBlockSetting, showControl } from './post-controls';
import { whenPossible } from './when-possible';

/** For text that is typed in a plain field, such as Search's placeholder. */
function selectInInput(
	{ finding: { text } }: Located,
	element: HTMLElement
): void {
	const input = [
		...element.querySelectorAll< HTMLInputElement >( 'input, textarea' ),
	].find(
		( { value, selectionStart } ) =>
			text && selectionStart !== null && value.includes( text )
	);
	const start = input?.value.indexOf( text ) ?? 0;
	input?.focus();
	input?.setSelectionRange( start, start + text.length );
}

/** Only if need be, and so that a card has room below the words. */
function scrollTo( located: Located, element: HTMLElement ): void {
	const view = element.ownerDocument.defaultView;
	const top = (): number =>
		( rangeOf( located, element ) ?? element ).getBoundingClientRect().top;
	if ( view && ( top() < 70 || top() > view.innerHeight - 260 ) ) {
		element.scrollIntoView( { block: 'center', behavior: 'instant' } );
		view.scrollBy( {
			top: top() - view.innerHeight / 3,
			behavior: 'instant',
		} );
	}
}

function selectWords( located: Located, element: HTMLElement ): void {
	const target =
		rangeOf(
			located,
			element
		)?.startContainer.parentElement?.closest< HTMLElement >(
			'.rich-text'
		) ?? element;
	target.focus( { preventScroll: true } );
	scrollTo( located, element );
	// Focus may have redrawn the text.
	const range = rangeOf( located, element );
	if ( range ) {
		element.ownerDocument
			.getSelection()
			?.setBaseAndExtent(
				range.startContainer,
				range.startOffset,
				range.endContainer,
				range.endOffset
			);
	} else {
		selectInInput( located, element );
	}
}

/** Of a pattern, only an override can be selected by itself. */
const blockToSelect = ( located: Located ): string | undefined =>
	located.finding.pattern ? located.clientId : shownIn( located );

/** Waits until the block has been drawn as selected. The canvas may have to load first, and brings new blocks. */
function whenDrawn(
	registry: Registry,
	item: OpenFinding,
	then: ( located: Located, element: HTMLElement ) => void
): void {
	let located: Located | undefined;
	let selected: string | undefined;
	function selectBlock(): void {
		checkNow();
		[ located ] = locate( [ item ] );
		const clientId = located && blockToSelect( located );
		if ( clientId && clientId !== selected ) {
			registry
				.dispatch( 'core/block-editor' )
				.selectBlock( clientId, null );
		}
		selected = clientId;
	}
	selectBlock();
	whenPossible( () => {
		const element = located && elementOf( located );
		if ( ! located || ! element ) {
			selectBlock();
		} else {
			then( located, element );
		}
		return !! element;
	} );
}

function focusOn( located: Located, element: HTMLElement ): void {
	if ( located.finding.pattern ) {
		canvasDocument()
			.getElementById( `block-${ blockToSelect( located ) }` )
			?.focus( { preventScroll: true } );
		scrollTo( located, element );
	} else {
		selectWords( located, element );
	}
}

/** There the sidebar covers the canvas. */
const isPhone = (): boolean =>
	window.matchMedia( '(max-width: 781px)' ).matches;

/** Takes away whatever hides the canvas, or leaves this block out of it. */
function uncover( registry: Registry, { clientId }: OpenFinding ): void {
	const editor = registry.dispatch( 'core/editor' );
	editor.closePublishSidebar();
	if ( registry.select( 'core/editor' ).getEditorMode() !== 'visual' ) {
		editor.switchEditorMode( 'visual' );
	}
	// The template that is shown has no Content block.
	if (
		clientId &&
		! registry.select( 'core/block-editor' ).getBlock( clientId )
	) {
		editor.setRenderingMode( 'post-only' );
	}
	if ( isPhone() ) {
		registry
			.dispatch( 'core/interface' )
			.disableComplementaryArea( 'core' );
	}
}

/** Opens the pattern that a finding is in, and goes to the same finding there. */
export function revealInPattern(
	registry: Registry,
	{ pattern, path, check, text }: Finding
): void {
	if ( ! pattern ) {
		return;
	}
	registry.dispatch( 'core/editor' ).closePublishSidebar();
	openPost( registry, 'wp_block', pattern.id );
	whenPossible( () => {
		if (
			Number( registry.select( 'core/editor' ).getCurrentPostId() ) !==
				pattern.id ||
			! checkNow()
		) {
			return false;
		}
		const same = registry
			.select( store )
			.getOpenFindings()
			.find(
				( { finding }: OpenFinding ) =>
					! finding.pattern &&
					finding.check === check &&
					finding.text === text &&
					String( path ).endsWith( `,${ finding.path }` )
			);
		if ( same ) {
			reveal( registry, same );
		}
		return !! same;
	} );
}

/** Opens a finding's card, and leaves the caret alone: with the words selected, a second Enter would replace them. */
export function showCard(
	registry: Registry,
	item: OpenFinding,
	how: Omit< OpenCard, 'id' >
): void {
	uncover( registry, item );
	const located = live.state.open.get( item.id );
	const element = located && isInCanvas( item ) && elementOf( located );
	if ( element ) {
		const clientId = blockToSelect( located );
		if ( clientId ) {
			registry
				.dispatch( 'core/block-editor' )
				.selectBlock( clientId, null );
		}
		scrollTo( located, element );
	}
	if ( element || ! isInCanvas( item ) ) {
		setCard( { ...how, id: item.id } );
		return;
	}
	whenDrawn( registry, item, ( drawn, drawnIn ) => {
		scrollTo( drawn, drawnIn );
		setCard( { ...how, id: drawn.id } );
	} );
}

/** From a card that has the focus: to its words or, with none, to where it last was, or else the end of the selected block. */
export function returnToText(
	registry: Registry,
	item?: OpenFinding,
	last?: Caret
): void {
	const located =
		item && isInCanvas( item ) && live.state.open.get( item.id );
	const element = located && elementOf( located );
	if ( located && element ) {
		focusOn( located, element );
		return;
	}
	if ( last?.field.isConnected ) {
		last.field.focus();
		putCaret( last );
		return;
	}
	const canvas = canvasDocument();
	const block = canvas.getElementById(
		`block-${ registry
			.select( 'core/block-editor' )
			.getSelectedBlockClientId() }`
	);
	const target =
		block?.querySelector< HTMLElement >( '.rich-text' ) ??
		block ??
		canvas.querySelector< HTMLElement >(
			'.editor-post-title, [data-block]'
		);
	target?.focus();
	if ( target?.isContentEditable ) {
		canvas.getSelection()?.collapse( target, target.childNodes.length );
	}
}

function revealNow( registry: Registry, item: OpenFinding ): void {
	const [ located ] = locate( [ item ] );
	if ( ! located ) {
		return;
	}
	closeCard();
	registry.dispatch( 'core/editor' ).closePublishSidebar();
	if ( showControl( registry, located ) ) {
		return;
	}
	// The rest has no one place.
	if ( located.finding.field !== 'title' && ! shownIn( located ) ) {
		openReader();
		return;
	}
	uncover( registry, { ...item, clientId: located.clientId } );
	whenDrawn( registry, item, ( drawn, element ) => {
		if ( isBlockSetting( drawn.finding ) ) {
			scrollTo( drawn, element );
			showBlockSetting( drawn );
			// The card would cover the settings.
			if ( isPhone() ) {
				return;
			}
		} else {
			focusOn( drawn, element );
		}
		// The post may have been checked again since.
		const id = locate( [ item ] )[ 0 ]?.id;
		setCard( id ? { id, by: 'click' } : undefined );
	} );
}

/** Selects a finding's block and its words, or goes to the control that fixes it. */
export const reveal = ( registry: Registry, item: OpenFinding ) =>
	whenChecked( () => revealNow( registry, item ) );
