import type { View } from '@wordpress/dataviews/wp';
import { useMemo, useState } from '@wordpress/element';
import { goTo, readAddress, useSearch } from '../address';
import type { Address } from '../address';

const FIRST_SORT = { field: 'findings', direction: 'desc' } as const;

/** A table's view. Its filters, search, order and page are in the URL, each filter under its field's ID. */
export function useView(
	first: View,
	filterable: string[]
): [ View, ( view: View ) => void ] {
	const search = useSearch();
	// It has the columns, and a filter that has been added but has no value yet.
	const [ last, setLast ] = useState( first );
	const view = useMemo( (): View => {
		const address = readAddress( search );
		const waiting = ( last.filters ?? [] )
			.filter( ( { value } ) => value === undefined )
			.map( ( { field } ) => field );
		return {
			...last,
			search: address.s ?? '',
			page: Math.max( 1, Math.floor( Number( address.paged ) ) || 1 ),
			sort: {
				field: address.orderby ?? FIRST_SORT.field,
				direction: address.order === 'asc' ? 'asc' : 'desc',
			},
			filters: filterable
				.filter(
					( field ) => address[ field ] || waiting.includes( field )
				)
				.map( ( field ) => ( {
					field,
					operator: 'is',
					value: address[ field ],
				} ) ),
		};
	}, [ search, last, filterable ] );

	function change( next: View ): void {
		const { tab, by } = readAddress( search );
		const { field, direction } = next.sort ?? FIRST_SORT;
		const address: Address = {
			tab,
			by,
			...Object.fromEntries(
				( next.filters ?? [] ).map( ( filter ) => [
					filter.field,
					filter.value,
				] )
			),
			s: next.search,
			orderby: field === FIRST_SORT.field ? undefined : field,
			order: direction === FIRST_SORT.direction ? undefined : direction,
			paged: Number( next.page ) > 1 ? String( next.page ) : undefined,
		};
		setLast( next );
		// Each pause in typing a search would otherwise be a step of Back.
		goTo(
			address,
			view.search && next.search && view.search !== next.search
				? 'replaceState'
				: 'pushState'
		);
	}

	return [ view, change ];
}
