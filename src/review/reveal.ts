import type { useRegistry } from '@wordpress/data';
import type { Located } from '../checks/finding';
import { openSidebar } from '../components/open-sidebar';
import { elementOf, rangeOf } from './canvas';
import { checkNow } from './live-check';

/** Waits until the block has been drawn as selected, which takes a while if the canvas has to load first. */
function selectWords( located: Located, tries = 100 ): void {
	window.setTimeout( () => {
		const element = elementOf( located );
		if ( ! element ) {
			return tries && selectWords( located, tries - 1 );
		}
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
		return (
			range &&
			element.ownerDocument
				.getSelection()
				?.setBaseAndExtent(
					range.startContainer,
					range.startOffset,
					range.endContainer,
					range.endOffset
				)
		);
	}, 50 );
}

let lastRevealed: string;

/** Goes on from the finding last shown, or else starts at the selected block. */
export function revealNext( registry: ReturnType< typeof useRegistry > ): void {
	const findings = [ ...checkNow() ];
	const selected = registry
		.select( 'core/block-editor' )
		.getSelectedBlockClientId();
	const last = findings.findIndex(
		( [ id, { clientId = selected } ] ) =>
			id === lastRevealed && clientId === selected
	);
	const next =
		findings[
			last < 0
				? findings.findIndex(
						( [ , { clientId } ] ) => clientId === selected
				  )
				: last + 1
		] ?? findings[ 0 ];
	reveal( registry, next?.[ 0 ] );
}

/** Selects a finding's block and its words. */
export function reveal(
	registry: ReturnType< typeof useRegistry >,
	id: string
): void {
	const located = checkNow().get( id );
	if ( ! located ) {
		return;
	}
	lastRevealed = id;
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
	// On a phone the sidebar covers the canvas.
	if ( window.matchMedia( '(max-width: 781px)' ).matches ) {
		registry
			.dispatch( 'core/interface' )
			.disableComplementaryArea( 'core' );
	}
	if ( clientId ) {
		registry.dispatch( 'core/block-editor' ).selectBlock( clientId, null );
	}

	selectWords( located );
}
