import { select } from '@wordpress/data';
import type { Located } from '../../checks/finding';
import { rangeOf, shownIn } from '../canvas';

const MOVES = /^(Arrow|Page|Home|End|Tab|Enter|Escape)/;

/**
 * Gives a filter that drops a finding on the word that is being typed: "very" on the way to "verylong".
 * `onLeave` is called when the caret goes elsewhere.
 */
export function watchTyping(
	canvas: Document,
	onLeave: () => void
): ( findings: Located[] ) => Located[] {
	// This loads after the editor, so the first keys may have come before it.
	let isTyping: boolean =
		canvas.hasFocus() && select( 'core/editor' ).isEditedPostDirty();
	const leave = (): void => {
		if ( isTyping ) {
			isTyping = false;
			onLeave();
		}
	};
	canvas.addEventListener(
		'input',
		( event ) =>
			( isTyping = ! /paste|drop/i.test(
				( event as InputEvent ).inputType
			) ),
		true
	);
	canvas.addEventListener(
		'keydown',
		( { key } ) => MOVES.test( key ) && leave(),
		true
	);
	canvas.addEventListener( 'pointerdown', leave, true );
	canvas.addEventListener( 'focusout', leave, true );

	return ( findings ) => {
		const { focusNode, focusOffset = 0 } =
			( isTyping && canvas.getSelection() ) || {};
		if ( ! focusNode ) {
			return findings;
		}
		const block = select( 'core/block-editor' ).getSelectedBlockClientId();
		return findings.filter( ( located ) => {
			const range =
				( ! located.clientId || shownIn( located ) === block ) &&
				[ 'terms', 'ending', 'link_text' ].includes(
					located.finding.check
				) &&
				rangeOf( located );
			return (
				! range ||
				! range.isPointInRange( focusNode, focusOffset ) ||
				( range.startContainer === focusNode &&
					range.startOffset === focusOffset )
			);
		} );
	};
}
