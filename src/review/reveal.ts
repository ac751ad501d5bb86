import type { useRegistry } from '@wordpress/data';
import { openSidebar } from '../sidebar/open';
import { elementOf, rangeOf } from './canvas';
import { checkNow } from './live-check';

/** Selects a finding's block and its words. */
export function reveal(
	registry: ReturnType< typeof useRegistry >,
	id: string
): void {
	const located = checkNow().get( id );
	if ( ! located ) {
		return;
	}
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

	// Once the block has been drawn as selected, and a closing panel has given focus back.
	window.requestAnimationFrame( () =>
		window.setTimeout( () => {
			const element = elementOf( located );
			const editable = rangeOf(
				located,
				element
			)?.startContainer.parentElement?.closest< HTMLElement >(
				'.rich-text'
			);
			( editable ?? element )?.focus( { preventScroll: true } );
			( editable ?? element )?.scrollIntoView( { block: 'center' } );
			// Focus may have redrawn the text.
			const range = rangeOf( located, element );
			if ( range ) {
				element?.ownerDocument
					.getSelection()
					?.setBaseAndExtent(
						range.startContainer,
						range.startOffset,
						range.endContainer,
						range.endOffset
					);
			}
		} )
	);
}
