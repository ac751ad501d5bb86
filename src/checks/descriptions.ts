/**
 * What each type of check asks for, as sentences for a person or a model. `getContext` answers with these at once, so
 * they are in the script that the editor waits for, and must import nothing that finds.
 */
import { __, sprintf } from '@wordpress/i18n';
import { isBlockId } from '../guidelines/entries';
import type { Check } from '../guidelines/types';
import { describeBounds } from './bounds';
import type { Bounds } from './bounds';
import { describeDeclared, pluralOf, withDefaults } from './declarations';
import { contain, customTypes } from './extensions';
import { exampleOf, fill } from './text/expressions/example';
import type { Term } from './text/term-index';
import { visible } from './text/words';
import type { Setting } from './types/attribute';
import type { Pattern } from './types/pattern';

export const avoidWord = ( word: string ): string =>
	sprintf(
		/* translators: %s: The word to avoid. */
		__( 'Avoid “%s”.', 'editor-guidelines' ),
		word.trim()
	);

const orWord = ( word: string ): string =>
	/* translators: %s: Another word to use. */
	sprintf( __( 'Or “%s”.', 'editor-guidelines' ), word );

function describeTerm( { avoid, use, alternatives, note }: Term ): string {
	const line = use?.trim()
		? sprintf(
				/* translators: 1: The word to use. 2: The word to avoid. */
				__( 'Use “%1$s”, not “%2$s”.', 'editor-guidelines' ),
				use.trim(),
				avoid.trim()
		  )
		: avoidWord( avoid );
	const others = alternatives?.map( ( word ) => orWord( word.trim() ) ) ?? [];
	return visible( [ line, ...others, note ].join( ' ' ) );
}

function describePattern( { find, use, alternatives, note }: Pattern ): string {
	const groups = exampleOf( find );
	const better = fill( use ?? '', groups );
	const line = better
		? sprintf(
				/* translators: 1: The text to use. 2: An example of text to avoid. */
				__( 'Use “%1$s”, not text like “%2$s”.', 'editor-guidelines' ),
				better,
				groups[ 0 ]
		  )
		: sprintf(
				/* translators: %s: An example of text to avoid. */
				__( 'Avoid text like “%s”.', 'editor-guidelines' ),
				groups[ 0 ]
		  );
	const others = ( alternatives ?? [] ).map( ( other ) =>
		orWord( fill( other, groups ) )
	);
	return [ line, ...others, visible( note ?? '' ) ]
		.filter( Boolean )
		.join( ' ' );
}

export const endingAdvice = ( marks: string ): string =>
	sprintf(
		/* translators: %s: Punctuation marks. */
		__( 'Do not end with “%s”.', 'editor-guidelines' ),
		marks
	);

export const linkAdvice = ( text: string ): string =>
	sprintf(
		/* translators: %s: The text of a link, such as "click here". */
		__( 'Say where a link leads, not “%s”.', 'editor-guidelines' ),
		text
	);

export function settingText( value: unknown ): string {
	return typeof value === 'string'
		? visible( value )
		: JSON.stringify( value ?? [] ).replace( /^(\[\]|\{\})$/, '' );
}

export function describeLength( check: Check, block: string | null ): string {
	const wanted = describeBounds( check );
	return block
		? wanted
		: sprintf(
				/* translators: %s: What a check asks for, such as "Use at most 4 words." */
				__( 'In the whole post: %s', 'editor-guidelines' ),
				wanted
		  );
}

export const marksOf = ( avoid: string ): string[] => [
	...visible( avoid ).replaceAll( ' ', '' ),
];

export const describeAttribute = ( { name, allowed }: Setting ): string =>
	allowed?.length
		? sprintf(
				/* translators: 1: The name of a block's setting. 2: A list of values. */
				__( 'Set “%1$s” to one of: %2$s.', 'editor-guidelines' ),
				name,
				allowed.map( settingText ).join( ', ' )
		  )
		: sprintf(
				/* translators: %s: The name of a block's setting, such as "caption". */
				__( 'Fill in “%s”.', 'editor-guidelines' ),
				name
		  );

/** These need numbers or lists. Every other type's declaration has its sentences. */
const BUILT_IN = new Map(
	Object.entries< ( check: never, block: string | null ) => string >( {
		terms: ( { terms }: { terms: Term[] } ) =>
			terms.map( describeTerm ).join( '\n' ),
		pattern: ( check: {
			name?: string;
			patterns: Pattern[];
			summary?: string;
		} ) =>
			visible( check.name ?? '' ).replace( /.$/, '$&: ' ) +
			( check.summary ||
				check.patterns.map( describePattern ).join( '\n' ) ),
		length: describeLength,
		sentence_length: ( check: Check & { max: number } ) =>
			pluralOf( check, check.max ),
		ending: ( { avoid }: { avoid: string } ) =>
			endingAdvice( marksOf( avoid ).join( '”, “' ) ),
		alt_text: ( check: Check & Bounds ) =>
			describeDeclared( check ) +
			( check.max === undefined
				? ''
				: ` ${ pluralOf( check, check.max ) }` ),
		link_text: ( { avoid }: { avoid: string[] } ) =>
			linkAdvice( avoid.join( '”, “' ) ),
		attribute: describeAttribute,
		count: ( check ) => describeBounds( check ),
		// The commonest wishes have sentences of their own.
		post_field: ( check: Check & { field: string } ) =>
			describeDeclared( check ) || describeBounds( check, check.field ),
	} )
);

function describeByDeclaration( given: Check ): string | undefined {
	const check = withDefaults( given );
	return (
		describeDeclared( check ) ||
		customTypes()[ check.type ]?.describe?.( check )
	);
}

/** `id` is that of the entry that the check is under. A list of terms gives a line for each. */
export function describeCheck( id: string, check: Check ): string {
	const describe = BUILT_IN.get( check.type ) ?? describeByDeclaration;
	const block = isBlockId( id ) ? id : null;
	return contain( check, () => describe( check as never, block ) ) ?? '';
}
