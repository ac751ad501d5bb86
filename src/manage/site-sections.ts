/** The sections of the site, and the limits to them, as an admin reads them. */
import { select } from '@wordpress/data';
import { decodeEntities } from '@wordpress/html-entities';
import { __, sprintf } from '@wordpress/i18n';
import { safeDecodeURIComponent } from '@wordpress/url';
import type { TermSlugs } from '../../types';
import { limitOf } from '../guidelines/section-limits';
import type { Limited } from '../guidelines/section-limits';
import { store } from '../store';

export interface SiteSection {
	taxonomy: string;
	slug: string;
	name: string;
	/** No two have the same. */
	label: string;
}

/**
 * In place of a taxonomy, for a typed name that matches no section. The name stays in the limit, which cannot be
 * saved with it, since dropping it would publish a rule for the whole site.
 */
export const UNMATCHED = '';

export function unmatchedFault( limited: Limited ): string | undefined {
	const name =
		limited.only_in?.[ UNMATCHED ]?.[ 0 ] ??
		limited.not_in?.[ UNMATCHED ]?.[ 0 ];
	return (
		name &&
		sprintf(
			/* translators: %s: What was typed. */
			__(
				'No post category or tag called “%s” was found. Remove it, and choose one from the list.',
				'editor-guidelines'
			),
			name
		)
	);
}

export function siteSection( taxonomy: string, slug: string ): SiteSection {
	if ( taxonomy === UNMATCHED ) {
		return { taxonomy, slug, name: slug, label: slug };
	}
	const { label, terms = [] } =
		select( store ).getSite().taxonomies[ taxonomy ] ?? {};
	const term = terms.find( ( known ) => known.slug === slug );
	const readable = safeDecodeURIComponent( slug );
	const name = term ? decodeEntities( term.name ) : readable;
	const hasNamesake = terms.some(
		( other ) => other !== term && other.name === term?.name
	);
	const kind =
		taxonomy === 'category'
			? __( 'Post category', 'editor-guidelines' )
			: label ?? taxonomy;
	return {
		taxonomy,
		slug,
		name,
		label: sprintf(
			/* translators: 1: A term's name, such as "Opinion". 2: Its kind, such as "Tag". */
			__( '%1$s (%2$s)', 'editor-guidelines' ),
			hasNamesake ? `${ name } · ${ readable }` : name,
			kind
		),
	};
}

/** A section's slug, and those of the sections above it. */
export function lineageOf( taxonomy: string, slug: string ): string[] {
	const terms = select( store ).getSite().taxonomies[ taxonomy ]?.terms ?? [];
	const slugs = new Set( [ slug ] );
	// A set's loop also visits what is added to it, and only once.
	for ( const below of slugs ) {
		const parent = terms.find( ( term ) => term.slug === below )?.parent;
		slugs.add( terms.find( ( { id } ) => id === parent )?.slug ?? below );
	}
	return [ ...slugs ];
}

export const sectionsIn = ( limit?: TermSlugs ): SiteSection[] =>
	limitOf( limit ).flatMap( ( [ taxonomy, slugs ] ) =>
		slugs.map( ( slug ) => siteSection( taxonomy, slug ) )
	);

/** None, one or two phrases. */
export function describeLimits( limited: Limited ): string[] {
	const [ onlyIn, notIn ] = [ limited.only_in, limited.not_in ].map(
		( limit ) =>
			sectionsIn( limit )
				.map( ( { label } ) => label )
				.join( ', ' )
	);
	return [
		onlyIn &&
			/* translators: %s: A list of post categories or tags. */
			sprintf( __( 'Only in %s', 'editor-guidelines' ), onlyIn ),
		/* translators: %s: A list of post categories or tags. */
		notIn && sprintf( __( 'Not in %s', 'editor-guidelines' ), notIn ),
	].filter( Boolean );
}
