/** Keeps a caret with its words while their text is changed from outside. The editor leaves it at its old offset. */
import { flushSync } from '@wordpress/element';
import { diffWordsWithSpace } from 'diff';
import type { Located } from '../checks/finding';
import { canvasDocument, rangeOf } from './canvas';

/** A point in a paragraph, cell or label, by the text that it had then. */
export interface Caret {
	field: HTMLElement;
	text: string;
	offset: number;
}

/** In words. Beyond this many changes, comparing the texts would hold up the editor. */
const MOST_CHANGES = 1000;

/** Its text nodes and line breaks. */
function leavesOf( field: HTMLElement ): Node[] {
	const leaves: Node[] = [];
	const walker = field.ownerDocument.createTreeWalker( field );
	while ( walker.nextNode() ) {
		const node = walker.currentNode;
		if ( node.nodeName === '#text' || node.nodeName === 'BR' ) {
			leaves.push( node );
		}
	}
	return leaves;
}

const textOf = ( leaves: Node[] ): string =>
	leaves.map( ( leaf ) => leaf.nodeValue ?? '\n' ).join( '' );

function caretAtEnd( range?: Range ): Caret | undefined {
	const node = range?.endContainer;
	const element = node?.nodeName === '#text' ? node.parentElement : node;
	const field = ( element as Element | undefined )?.closest< HTMLElement >(
		'.rich-text'
	);
	if ( ! range || ! field ) {
		return undefined;
	}
	const leaves = leavesOf( field );
	const passed = leaves.filter(
		( leaf ) => leaf !== node && range.comparePoint( leaf, 0 ) <= 0
	);
	return {
		field,
		text: textOf( leaves ),
		offset:
			textOf( passed ).length +
			( element === node ? 0 : range.endOffset ),
	};
}

export const caretAfter = ( located: Located ): Caret | undefined =>
	caretAtEnd( rangeOf( located ) );

/** In or just after words that were replaced, it goes after the new ones. */
export function movedOffset(
	old: string,
	now: string,
	offset: number
): number {
	// Comparing words could pair the space after the caret with one inside the replacement.
	if ( now.endsWith( old.slice( offset ) ) ) {
		return now.length - old.length + offset;
	}
	const parts = diffWordsWithSpace( old, now, {
		maxEditLength: MOST_CHANGES,
	} );
	let [ from, to ] = [ 0, 0 ];
	for ( const { value, added, removed } of parts ?? [] ) {
		const isKept = ! added && ! removed;
		if ( isKept && from + value.length > offset ) {
			return to + Math.max( 0, offset - from );
		}
		if ( removed && from === offset ) {
			return to;
		}
		from += added ? 0 : value.length;
		to += removed ? 0 : value.length;
	}
	return parts ? to : now.length;
}

export function putCaret( { field, text, offset }: Caret ): void {
	// The editor skips a selection that is the last it saw, though the text before it has changed. It would then strip formats on the next key.
	field.ownerDocument.dispatchEvent( new window.Event( 'selectionchange' ) );
	const leaves = leavesOf( field );
	let left = movedOffset( text, textOf( leaves ), offset );
	const selection = field.ownerDocument.getSelection();
	for ( const leaf of leaves ) {
		if ( leaf.nodeValue !== null && left <= leaf.nodeValue.length ) {
			selection?.collapse( leaf, Math.max( 0, left ) );
			return;
		}
		left -= textOf( [ leaf ] ).length;
	}
	selection?.collapse( field, field.childNodes.length );
}

/** A field hears of no new caret while the focus is elsewhere, and brings back its old one along with the focus. */
function putCaretOnReturn( caret: Caret ): void {
	const page = caret.field.ownerDocument;
	if ( ! page.hasFocus() ) {
		page.defaultView?.addEventListener(
			'focusin',
			( { target } ) => target === caret.field && putCaret( caret ),
			{ once: true }
		);
	}
}

/** Makes a change to these findings. Words that were selected no longer are, or the next key would overwrite them. */
export function keepingCaret< Result >(
	findings: Located[],
	change: () => Result
): Result {
	const selection = canvasDocument().getSelection();
	const range = selection?.rangeCount ? selection.getRangeAt( 0 ) : undefined;
	let caret = caretAtEnd( range );
	// A finding with `changes` is a whole line, of which little changes.
	if (
		range &&
		caret &&
		findings.length === 1 &&
		! findings[ 0 ].hit.changes
	) {
		const words = rangeOf( findings[ 0 ] );
		if (
			words?.isPointInRange( range.endContainer, range.endOffset ) &&
			words.compareBoundaryPoints( words.END_TO_START, range ) < 0
		) {
			caret = caretAtEnd( words );
		}
	}
	const result = flushSync( change );
	if (
		caret?.field.isConnected &&
		textOf( leavesOf( caret.field ) ) !== caret.text
	) {
		putCaret( caret );
		putCaretOnReturn( caret );
	}
	return result;
}
