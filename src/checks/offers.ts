import type { Term } from './text/term-index';
import { key } from './text/words';
import { limitsKey } from '../guidelines/section-limits';
import type { Check } from '../guidelines/types';

/** The same for checks that would find the same things. */
const keysOf = ( { type, unit, name, rule, terms }: Check ): string[] =>
	type === 'terms'
		? ( terms as Term[] ).map( ( { avoid } ) => `terms ${ key( avoid ) }` )
		: [ `${ type } ${ rule ?? unit } ${ name }` ];

/** The offers that an entry's checks do not cover. */
export function openOffers( offers: Check[], checks: Check[] ): Check[] {
	const covered = new Set( checks.flatMap( keysOf ) );
	return offers.filter( ( offer ) => ! covered.has( keysOf( offer )[ 0 ] ) );
}

/** An offered term joins the entry's plain list, if it has one that cannot stop publishing. */
export function acceptOffer( checks: Check[], offer: Check ): Check[] {
	const list =
		offer.type === 'terms' &&
		checks.find(
			( check ) =>
				check.type === 'terms' &&
				check.level !== 'required' &&
				! [
					check.message,
					check.name,
					check.off,
					check.post_types,
					limitsKey( check ),
				].some( Boolean )
		);
	const except = [
		...new Set(
			[ list || {}, offer ].flatMap(
				( check: Partial< Check > ) => check.except ?? []
			)
		),
	];
	return list
		? checks.map( ( check ) =>
				check === list
					? {
							...list,
							terms: [ list.terms, offer.terms ].flat(),
							...( except.length > 0 && { except } ),
					  }
					: check
		  )
		: [ ...checks, offer ];
}
