import type { Located } from '../checks/finding';
import { elementOf, rangeOf } from './canvas';

const MOVES = /^(Arrow|Page|Home|End|Tab|Enter|Escape)/;

/**
 * Gives a test for whether a finding is on the word that is being typed: "very" on the way to "verylong".
 * `onLeave` is called when the caret goes elsewhere.
 */
export function watchTyping(
	canvas: Document,
	onLeave: () => void
): ( located: Located ) => boolean {
	let isTyping = false;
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

	return ( located ) => {
		if (
			! isTyping ||
			! [ 'terms', 'ending', 'link_text' ].includes(
				located.finding.check
			)
		) {
			return false;
		}
		const { focusNode, focusOffset = 0 } = canvas.getSelection() ?? {};
		const element = elementOf( located, canvas );
		const range =
			focusNode &&
			element?.contains( focusNode ) &&
			rangeOf( located, element );
		return (
			!! range &&
			range.isPointInRange( focusNode, focusOffset ) &&
			( range.startContainer !== focusNode ||
				range.startOffset !== focusOffset )
		);
	};
}
