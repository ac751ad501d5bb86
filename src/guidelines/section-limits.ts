/** Limits entries and checks to sections of the site, by the terms that a post is filed under. Mirrors SectionLimits.php. */
import type { TermSlugs } from '../../types';
import type { Entries } from './types';

export interface Limited {
	only_in?: TermSlugs;
	not_in?: TermSlugs;
}

/** In a fixed order. Release 1.0 kept whatever a check had under these names. */
export const limitOf = ( limit?: TermSlugs ): Array< [ string, string[] ] > =>
	Object.entries( limit ?? {} )
		.filter( ( [ , slugs ] ) => Array.isArray( slugs ) && slugs.length )
		.sort( ( [ a ], [ b ] ) => ( a < b ? -1 : 1 ) )
		.map( ( [ taxonomy, slugs ] ) => [ taxonomy, [ ...slugs ].sort() ] );

/** Equal for those that are limited alike, and empty for one that holds in every section. */
export function limitsKey( limited: Limited ): string {
	const limits = [ limited.only_in, limited.not_in ].map( limitOf );
	return limits.flat().length ? JSON.stringify( limits ) : '';
}

/** The entries and checks that have such a limit. */
export const limitedIn = ( entries: Entries ): Limited[] =>
	[ ...entries.values() ]
		.flatMap( ( entry ): Limited[] => [ entry, ...( entry.checks ?? [] ) ] )
		.filter( limitsKey );

/** `filed` has the slugs of a post's terms, and of all that are above them. */
export function holds( limited: Limited, filed: TermSlugs ): boolean {
	const isUnder = ( [ taxonomy, slugs ]: [ string, string[] ] ): boolean =>
		slugs.some( ( slug ) => filed[ taxonomy ].includes( slug ) );
	const onlyIn = limitOf( limited.only_in );
	return (
		( ! onlyIn.length || onlyIn.some( isUnder ) ) &&
		! limitOf( limited.not_in ).some( isUnder )
	);
}

/** The checks that stay are the same objects, by which a finding's check is found again. */
export function without( entries: Entries, dropped: Limited[] ): Entries {
	const stays = ( limited: Limited ): boolean =>
		! dropped.includes( limited );
	return dropped.length
		? new Map(
				[ ...entries ]
					.filter( ( [ , entry ] ) => stays( entry ) )
					.map( ( [ id, entry ] ) => [
						id,
						{ ...entry, checks: entry.checks?.filter( stays ) },
					] )
		  )
		: entries;
}
