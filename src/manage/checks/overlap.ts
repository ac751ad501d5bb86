/** Whether two checks are meant for the same text. */
import { isBlockId } from '../../guidelines/entries';
import { limitOf } from '../../guidelines/section-limits';
import type { Limited } from '../../guidelines/section-limits';
import type { Check, Entry } from '../../guidelines/types';

export interface Placed {
	id: string;
	entry: Entry;
	check: Check;
}

/** Gives a section's slug, and those of the sections above it. */
export type Lineage = ( taxonomy: string, slug: string ) => string[];

type Section = [ taxonomy: string, slug: string ];

const sectionsOf = ( limit: Limited[ 'only_in' ] ): Section[] =>
	limitOf( limit ).flatMap( ( [ taxonomy, slugs ] ) =>
		slugs.map( ( slug ): Section => [ taxonomy, slug ] )
	);

/** A post can be in two sections, but rules that differ between sections are meant to, so one section has to have both. */
function shareSection( limits: Limited[], lineage: Lineage ): boolean {
	const onlyIn = limits
		.map( ( limited ) => sectionsOf( limited.only_in ) )
		.filter( ( sections ) => sections.length );
	const notIn = limits.flatMap( ( limited ) => sectionsOf( limited.not_in ) );
	return (
		! onlyIn.length ||
		onlyIn.flat().some( ( section ) => {
			const above = lineage( ...section );
			const isUnder = ( [ taxonomy, slug ]: Section ): boolean =>
				taxonomy === section[ 0 ] && above.includes( slug );
			return (
				onlyIn.every( ( sections ) => sections.some( isUnder ) ) &&
				! notIn.some( isUnder )
			);
		} )
	);
}

export function overlap( a: Placed, b: Placed, lineage: Lineage ): boolean {
	const limits = [ a.entry, a.check, b.entry, b.check ];
	const types = limits
		.map( ( limited ) => limited.post_types ?? [] )
		.filter( ( names ) => names.length );
	return (
		( a.id === b.id || ! isBlockId( a.id ) || ! isBlockId( b.id ) ) &&
		( types[ 0 ]?.some( ( name ) =>
			types.every( ( names ) => names.includes( name ) )
		) ??
			true ) &&
		shareSection( limits, lineage )
	);
}
