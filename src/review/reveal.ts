import type { Located } from '../checks/finding';
import { openSidebar } from '../components/open-sidebar';
import { store } from '../store';
import type { Registry } from '../store/block-types';
import type { OpenFinding } from '../store/types';
import { elementOf, rangeOf } from './canvas';
import { checkNow, locate } from './live-check';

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
	}
}

/** Waits until the block has been drawn as selected. The canvas may have to load first, and brings new blocks. */
function selectWhenDrawn(
	registry: Registry,
	item: OpenFinding,
	tries = 100,
	selected?: string
): void {
	const [ located ] = locate( [ item ] );
	const clientId = located?.clientId;
	if ( clientId && clientId !== selected ) {
		registry.dispatch( 'core/block-editor' ).selectBlock( clientId, null );
	}
	window.setTimeout( () => {
		const element = located && elementOf( located );
		if ( element ) {
			selectWords( located, element );
		} else if ( tries ) {
			selectWhenDrawn( registry, item, tries - 1, clientId );
		}
	}, 50 );
}

let lastRevealed: string;

/** Goes on from the finding last shown, or else starts at the selected block. */
export function revealNext( registry: Registry ): void {
	checkNow();
	const findings = registry.select( store ).getOpenFindings();
	const selected = registry
		.select( 'core/block-editor' )
		.getSelectedBlockClientId();
	const last = findings.findIndex(
		( { id, clientId = selected } ) =>
			id === lastRevealed && clientId === selected
	);
	const next =
		findings[
			last < 0
				? findings.findIndex(
						( { clientId } ) => clientId === selected
				  )
				: last + 1
		] ?? findings[ 0 ];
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
	if ( ! clientId && finding.field !== 'title' ) {
		// The excerpt is edited among the post's settings. The rest has no one place.
		openSidebar(
			finding.field === 'excerpt' ? 'edit-post/document' : undefined
		);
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
