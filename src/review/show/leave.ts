import { dropRepeatedPress } from './press-once';

/** For a control of a list that an action takes away: afterwards, gives focus to the finding that takes its place. */
export async function leave(
	control: Element,
	action: () => unknown
): Promise< void > {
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
	await action();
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
