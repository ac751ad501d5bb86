import type { Finding } from '../../types';
import type { Located } from '../checks/finding';
import { openSidebar } from '../components/open-sidebar';
import { store } from '../store';
import type { Registry } from '../store/block-types';
import type { OpenFinding } from '../store/types';
import { canvasDocument, elementOf, rangeOf, shownIn } from './canvas';
import { checkNow, locate } from './live-check';
import { openPost } from './open-post';
import { showControl } from './post-controls';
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

function selectWords( located: Located, element: HTMLElement ): void {
	const target =
		rangeOf(
			located,
			element
		)?.startContainer.parentElement?.closest< HTMLElement >(
			'.rich-text'
		) ?? element;
	target.focus( { preventScroll: true } );
	target.scrollIntoView( { block: 'center' } );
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
function selectWhenDrawn( registry: Registry, item: OpenFinding ): void {
	let located: Located | undefined;
	let selected: string | undefined;
	function selectBlock(): void {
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
		} else if ( located.finding.pattern ) {
			canvasDocument()
				.getElementById( `block-${ selected }` )
				?.focus( { preventScroll: true } );
			element.scrollIntoView( { block: 'center' } );
		} else {
			selectWords( located, element );
		}
		return !! element;
	} );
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
			pattern.id
		) {
			return false;
		}
		checkNow();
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

let lastRevealed: string;

/** Goes on from the finding last shown, or else starts at the selected block. */
export function revealNext( registry: Registry ): void {
	checkNow();
	const findings = registry.select( store ).getOpenFindings();
	const selected = registry
		.select( 'core/block-editor' )
		.getSelectedBlockClientId();
	const isSelected = ( item: OpenFinding ): boolean =>
		[ item.clientId, item.shownIn ].includes( selected );
	const last = findings.findIndex(
		( item ) =>
			item.id === lastRevealed &&
			( ! item.clientId || isSelected( item ) )
	);
	const next =
		findings[ last < 0 ? findings.findIndex( isSelected ) : last + 1 ] ??
		findings[ 0 ];
	if ( next ) {
		reveal( registry, next );
	}
}

/** Selects a finding's block and its words. */
export function reveal( registry: Registry, item: OpenFinding ): void {
	const [ located ] = locate( [ item ] );
	if ( ! located ) {
		return;
	}
	lastRevealed = item.id;
	const { clientId, finding } = located;
	const editor = registry.dispatch( 'core/editor' );
	editor.closePublishSidebar();
	if ( showControl( registry, located ) ) {
		return;
	}
	// The rest has no one place.
	if ( finding.field !== 'title' && ! shownIn( located ) ) {
		openSidebar();
		return;
	}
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
	// On a phone the sidebar covers the canvas.
	if ( window.matchMedia( '(max-width: 781px)' ).matches ) {
		registry
			.dispatch( 'core/interface' )
			.disableComplementaryArea( 'core' );
	}
	selectWhenDrawn( registry, item );
}
