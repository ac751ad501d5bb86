/** Puts entries into words, checks included. Mirrors Sections.php. */
import { __, sprintf } from '@wordpress/i18n';
import { safeDecodeURIComponent } from '@wordpress/url';
import { describeCheck } from '../checks/descriptions';
import { appliesTo, checksOf, isBlockId } from '../guidelines/entries';
import { limitOf } from '../guidelines/section-limits';
import type { Check, Entry } from '../guidelines/types';

export interface Section {
	id: string;
	kind: 'category' | 'block' | 'brief';
	label: string;
	text: string;
	/** Each with its level, and each with its key. */
	checks: string[][];
	variants: string[][];
}

function inWords( limited: Entry | Check ): string {
	const types = limited.post_types?.join( ', ' );
	const [ onlyIn, notIn ] = [ limited.only_in, limited.not_in ].map(
		( limit ) =>
			limitOf( limit )
				.map(
					( [ taxonomy, slugs ] ) =>
						`${ taxonomy }: ${ safeDecodeURIComponent(
							slugs.join( ', ' )
						) }`
				)
				.join( '; ' )
	);
	return [
		types &&
			sprintf(
				/* translators: %s: A list of post types. */
				__( '(only for: %s)', 'editor-guidelines' ),
				types
			),
		onlyIn &&
			sprintf(
				/* translators: %s: Taxonomies and their terms, such as "category: opinion". */
				__( '(only in posts filed under %s)', 'editor-guidelines' ),
				onlyIn
			),
		notIn &&
			sprintf(
				/* translators: %s: Taxonomies and their terms, such as "category: opinion". */
				__( '(not in posts filed under %s)', 'editor-guidelines' ),
				notIn
			),
	]
		.filter( Boolean )
		.join( ' ' );
}

/** Those that say something. */
export function toSections(
	entries: Array< [ string, Entry ] >,
	postType?: string
): Section[] {
	// With no post to go by, the reader has to be told.
	const limit = ( limited: Entry | Check ): string =>
		postType ? '' : inWords( limited );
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
