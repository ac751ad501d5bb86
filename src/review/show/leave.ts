import type { Act } from './finding-buttons';
import { dropRepeatedPress } from './press-once';

/** For a control of a list that is about to go: gives focus to the finding that takes its place. */
export function leave( control: Element ): void {
	dropRepeatedPress();
	const places: Array< [ Element, number ] > = [];
	for (
		let item = control.closest( 'li' );
		item?.parentElement;
		item = item.parentElement.closest( 'li' )
	) {
		places.push( [
			item.parentElement,
			[ ...item.parentElement.children ].indexOf( item ),
		] );
	}
	const home = control.closest< HTMLElement >( '[data-findings-home]' );
	const region = control.closest< HTMLElement >( '[role="region"]' );
	window.setTimeout( () => {
		const [ list, place = 0 ] =
			places.find( ( [ other ] ) => other.isConnected ) ?? [];
		const next = list?.children[ place ] ?? list?.lastElementChild;
		(
			next?.querySelector( 'button' ) ??
			( home?.isConnected ? home : region )
		)?.focus();
	} );
}

export const actInList: Act = ( control, action ) => {
	leave( control );
	action();
};
