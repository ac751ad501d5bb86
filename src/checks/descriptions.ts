/**
 * What each type of check asks for, as sentences for a person or a model. `getContext` answers with these at once, so
 * they are in the script that the editor waits for, and must import nothing that finds.
 */
import { __, _n, sprintf } from '@wordpress/i18n';
import { isBlockId } from '../guidelines/entries';
import type { Check } from '../guidelines/types';
import { describeBounds } from './bounds';
import type { Bounds } from './bounds';
import { describeDeclared, withDefaults } from './declarations';
import { contain, customTypes } from './extensions';
import { exampleOf, fill } from './text/expressions/example';
import type { Term } from './text/term-index';
import { visible } from './text/words';
import type { Pattern } from './types/pattern';

export type Unit = 'characters' | 'words' | 'sentences';

export const avoidWord = ( word: string ): string =>
	sprintf(
		/* translators: %s: The word to avoid. */
		__( 'Avoid “%s”.', 'editor-guidelines' ),
		word.trim()
	);

function describeTerm( {
	avoid: word,
	use,
	alternatives,
	note,
}: Term ): string {
	const line = use?.trim()
		? sprintf(
				/* translators: 1: The word to use. 2: The word to avoid. */
				__( 'Use “%1$s”, not “%2$s”.', 'editor-guidelines' ),
				use.trim(),
				word.trim()
		  )
		: avoidWord( word );
	const others = ( alternatives ?? [] ).map( ( other ) =>
		sprintf(
			/* translators: %s: Another word to use. */
			__( 'Or “%s”.', 'editor-guidelines' ),
			other.trim()
		)
	);
	return visible( [ line, ...others, note ].join( ' ' ) );
}

function describePattern( { find, use, alternatives, note }: Pattern ): string {
	const groups = exampleOf( find );
	const better = fill( use ?? '', groups );
	return [
		better
			? sprintf(
					/* translators: 1: The text to use. 2: An example of text to avoid. */
					__(
						'Use “%1$s”, not text like “%2$s”.',
						'editor-guidelines'
					),
					better,
					groups[ 0 ]
			  )
			: sprintf(
					/* translators: %s: An example of text to avoid. */
					__( 'Avoid text like “%s”.', 'editor-guidelines' ),
					groups[ 0 ]
			  ),
		...( alternatives ?? [] ).map( ( other ) =>
			sprintf(
				/* translators: %s: Another word to use. */
				__( 'Or “%s”.', 'editor-guidelines' ),
				fill( other, groups )
			)
		),
		visible( note ?? '' ),
	]
		.filter( Boolean )
		.join( ' ' );
}

function amount( unit: Unit, count: number ): string {
	const units = {
		characters: sprintf(
			/* translators: %d: A number. */
			_n( '%d character', '%d characters', count, 'editor-guidelines' ),
			count
		),
		words: sprintf(
			/* translators: %d: A number. */
			_n( '%d word', '%d words', count, 'editor-guidelines' ),
			count
		),
		sentences: sprintf(
			/* translators: %d: A number. */
			_n( '%d sentence', '%d sentences', count, 'editor-guidelines' ),
			count
		),
	};
	return units[ unit ];
}

export const altTextLimit = ( max: number ): string =>
	sprintf(
		/* translators: %d: A number. */
		_n(
			'Keep alt text to %d character.',
			'Keep alt text to %d characters.',
			max,
			'editor-guidelines'
		),
		max
	);

const blockAmount = ( number: number ): string =>
	sprintf(
		/* translators: %d: A number. */
		_n(
			'%d of this block in a post',
			'%d of these blocks in a post',
			number,
			'editor-guidelines'
		),
		number
	);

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

export function describeLength(
	check: Bounds & { unit: Unit },
	block: string | null
): string {
	const wanted = describeBounds( check, ( count ) =>
		amount( check.unit, count )
	);
	return block
		? wanted
		: sprintf(
				/* translators: %s: What a check asks for, such as "Use at most 4 words." */
				__( 'In the whole post: %s', 'editor-guidelines' ),
				wanted
		  );
}

export const describeCount = ( check: Bounds ): string =>
	describeBounds( check, blockAmount );

export const marksOf = ( avoid: string ): string[] => [
	...visible( avoid ).replaceAll( ' ', '' ),
];

export const describeCase = ( { style }: { style: string } ): string =>
	style === 'title'
		? __( 'Use Title Case.', 'editor-guidelines' )
		: __( 'Use sentence case.', 'editor-guidelines' );

export const describeSentenceLength = ( { max }: { max: number } ): string =>
	sprintf(
		/* translators: %d: A number. */
		_n(
			'Keep a sentence to %d word.',
			'Keep a sentence to %d words.',
			max,
			'editor-guidelines'
		),
		max
	);

export const describeAttribute = ( {
	name,
	allowed,
}: {
	name: string;
	allowed?: unknown[];
} ): string =>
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

function fieldAmount( field: string, count: number, taxonomy: string ): string {
	const amounts: Record< string, string | undefined > = {
		title: sprintf(
			/* translators: %d: A number. */
			_n(
				'%d character in the title',
				'%d characters in the title',
				count,
				'editor-guidelines'
			),
			count
		),
		excerpt: sprintf(
			/* translators: %d: A number. */
			_n(
				'%d character in the excerpt',
				'%d characters in the excerpt',
				count,
				'editor-guidelines'
			),
			count
		),
		slug: sprintf(
			/* translators: %d: A number. */
			_n(
				'%d character in the slug',
				'%d characters in the slug',
				count,
				'editor-guidelines'
			),
			count
		),
		internal_links: sprintf(
			/* translators: %d: A number. */
			_n(
				'%d link to this site',
				'%d links to this site',
				count,
				'editor-guidelines'
			),
			count
		),
		external_links: sprintf(
			/* translators: %d: A number. */
			_n(
				'%d link to another site',
				'%d links to other sites',
				count,
				'editor-guidelines'
			),
			count
		),
		category: sprintf(
			/* translators: %d: A number. */
			_n(
				'%d category, not counting the default one',
				'%d categories, not counting the default one',
				count,
				'editor-guidelines'
			),
			count
		),
		post_tag: sprintf(
			/* translators: %d: A number. */
			_n( '%d tag', '%d tags', count, 'editor-guidelines' ),
			count
		),
	};
	return (
		amounts[ field ] ??
		sprintf(
			/* translators: 1: A number. 2: The name of a taxonomy, such as "Regions". */
			_n(
				'%1$d term from “%2$s”',
				'%1$d terms from “%2$s”',
				count,
				'editor-guidelines'
			),
			count,
			taxonomy
		)
	);
}

/** The commonest wishes have sentences of their own, in the declaration. `taxonomy` is what to call the field if it is one. */
export const describePostField = (
	check: Bounds & { type: string; field: string },
	taxonomy = check.field
): string =>
	describeDeclared( { ...check } ) ||
	describeBounds( check, ( count ) =>
		fieldAmount( check.field, count, taxonomy )
	);

/** These need plurals or lists. Every other type's declaration has its sentences. */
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
		sentence_length: describeSentenceLength,
		case: describeCase,
		ending: ( { avoid }: { avoid: string } ) =>
			endingAdvice( marksOf( avoid ).join( '”, “' ) ),

		alt_text: ( { max }: { max?: number } ) =>
			`${ __(
				'Give each image alt text, unless it is decorative.',
				'editor-guidelines'
			) } ${ max === undefined ? '' : altTextLimit( max ) }`.trim(),
		link_text: ( { avoid }: { avoid: string[] } ) =>
			linkAdvice( avoid.join( '”, “' ) ),
		attribute: describeAttribute,
		count: describeCount,
		post_field: ( check ) => describePostField( check ),
	} )
);

/** `id` is that of the entry that the check is under. A list of terms gives a line for each. */
export function describeCheck( id: string, check: Check ): string {
	const builtIn = BUILT_IN.get( check.type );
	return (
		contain( check, () =>
			builtIn
				? builtIn( check as never, isBlockId( id ) ? id : null )
				: describeDeclared( withDefaults( check ) ) ||
				  customTypes()[ check.type ]?.describe?.(
						withDefaults( check )
				  )
		) ?? ''
	);
}
