/** Puts entries into words, checks included. Mirrors Sections.php. */
import { __, sprintf } from '@wordpress/i18n';
import { describeCheck } from '../checks/descriptions';
import { appliesTo, checksOf, isBlockId } from '../guidelines/entries';
import type { Entry } from '../guidelines/types';

export interface Section {
	id: string;
	kind: 'category' | 'block' | 'brief';
	label: string;
	text: string;
	/** Each with its level, and each with its key. */
	checks: string[][];
	variants: string[][];
}

/** Those that say something. */
export function toSections(
	entries: Array< [ string, Entry ] >,
	postType?: string
): Section[] {
	// With no post type to go by, the reader has to be told.
	const limit = ( {
		post_types: types,
	}: {
		post_types?: string[];
	} ): string =>
		! postType && types?.length
			? sprintf(
					/* translators: %s: A list of post types. */
					__( '(only for: %s)', 'editor-guidelines' ),
					types.join( ', ' )
			  )
			: '';

	return entries
		.filter( ( [ , entry ] ) => appliesTo( entry, postType ) )
		.map(
			( [ id, entry ] ): Section => ( {
				id,
				kind: isBlockId( id ) ? 'block' : 'category',
				label: `${ entry.label ?? id } ${ limit( entry ) }`.trim(),
				text: entry.guidelines.trim(),
				checks: checksOf( entry, postType ).flatMap( ( check ) =>
					describeCheck( id, check )
						.split( '\n' )
						.filter( Boolean )
						.map( ( line ) => [
							check.level ?? 'warning',
							[ line, check.message?.trim(), limit( check ) ]
								.filter( Boolean )
								.join( ' ' ),
						] )
				),
				variants: Object.entries( entry.variants ?? {} ).map(
					( [ key, { guidelines } ] ) => [ key, guidelines.trim() ]
				),
			} )
		)
		.filter(
			( { text, checks, variants } ) =>
				text || checks.length || variants.length
		);
}

export function briefSections( brief = '' ): Section[] {
	const text = brief.trim();
	return text
		? [
				{
					id: 'brief',
					kind: 'brief',
					label: __( 'Brief for this post', 'editor-guidelines' ),
					text,
					checks: [],
					variants: [],
				},
		  ]
		: [];
}
