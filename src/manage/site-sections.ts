/** The sections of the site, and the limits to them, as an admin reads them. */
import { select } from '@wordpress/data';
import { decodeEntities } from '@wordpress/html-entities';
import { __, sprintf } from '@wordpress/i18n';
import { safeDecodeURIComponent } from '@wordpress/url';
import type { TermSlugs } from '../../types';
import { limitOf } from '../guidelines/filing';
import type { Limited } from '../guidelines/filing';
import { store } from '../store';

export interface SiteSection {
	taxonomy: string;
	slug: string;
	name: string;
	/** No two have the same. */
	label: string;
}

export function siteSection( taxonomy: string, slug: string ): SiteSection {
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
