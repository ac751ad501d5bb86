import { select } from '@wordpress/data';
import type { Located } from '../../checks/finding';
import { rangeOf, shownIn } from '../canvas';
import { live } from './live';
import type { State } from './state';

const MOVES = /^(Arrow|Page|Home|End|Tab|Enter|Escape)/;

/** The checks whose findings may be gone with the next key. */
const PASSING = [ 'terms', 'ending', 'link_text' ];

const setTyping = ( isTyping: boolean ): void =>
	live.dispatch( { type: 'TYPING', isTyping } );

/** `onLeave` is called when the caret goes elsewhere. */
export function watchTyping( canvas: Document, onLeave: () => void ): void {
	// This loads after the editor, so the first keys may have come before it.
	setTyping(
		canvas.hasFocus() && select( 'core/editor' ).isEditedPostDirty()
	);
	const leave = (): void => {
		if ( live.state.isTyping ) {
			setTyping( false );
			onLeave();
		}
	};
	canvas.addEventListener(
		'input',
		( event ) =>
			setTyping(
				! /paste|drop/i.test( ( event as InputEvent ).inputType )
			),
		true
	);
	canvas.addEventListener(
		'keydown',
		( { key } ) => MOVES.test( key ) && leave(),
		true
	);
	canvas.addEventListener( 'pointerdown', leave, true );
	canvas.addEventListener( 'focusout', leave, true );
}

/** The findings on the word that is being typed, such as "very" on the way to "verylong". */
export function beingTyped( { isTyping, canvas, all }: State ): Located[] {
	const { focusNode, focusOffset = 0 } =
		( isTyping && canvas?.getSelection() ) || {};
	if ( ! focusNode ) {
		return [];
	}
	const block = select( 'core/block-editor' ).getSelectedBlockClientId();
	return all.filter( ( located ) => {
		const { clientId, subject, finding } = located;
		const isNear =
			! clientId ||
			( subject?.pattern ? shownIn( located ) : clientId ) === block;
		const range =
			isNear && PASSING.includes( finding.check ) && rangeOf( located );
		return (
			range &&
			range.isPointInRange( focusNode, focusOffset ) &&
			( range.startContainer !== focusNode ||
				range.startOffset !== focusOffset )
		);
	} );
}
