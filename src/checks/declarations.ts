/** What each type of check is: its label, fields, limits and defaults. Mirrors Declarations.php, which reads the same file. */
import { __, _n, sprintf } from '@wordpress/i18n';
import types from '../../includes/Checks/types.json';
import type { Check, CheckDeclaration, CheckField, When } from '../../types';
import { customTypes } from './extensions';

type Values = Record< string, unknown >;

const { '*': common, ...rest } = types as unknown as Record<
	string,
	CheckDeclaration
>;

export const BUILT_IN = new Map( Object.entries( rest ) );

/** The fields that every check has. */
export const COMMON_FIELDS = common.fields ?? [];

export const declarationOf = ( type: string ): CheckDeclaration =>
	BUILT_IN.get( type ) ?? { ...customTypes()[ type ], describe: undefined };

export function translate( text = '' ): string {
	// eslint-disable-next-line @wordpress/i18n-no-variables -- The template of translations takes these texts from the declarations.
	return text && __( text, 'editor-guidelines' );
}

const holds = ( when: When = {}, values: Values ): boolean =>
	Object.entries( when ).every( ( [ name, wanted ] ) =>
		typeof wanted === 'boolean'
			? ( values[ name ] !== undefined ) === wanted
			: wanted.includes( values[ name ] )
	);

/** Those that a check with these values has. */
export const activeFields = (
	fields: CheckField[] = [],
	values: Values
): CheckField[] => fields.filter( ( { when } ) => holds( when, values ) );

/** The check, with the default of each field that it lacks. */
export const withDefaults = ( check: Check ): Check => ( {
	...Object.fromEntries(
		activeFields( declarationOf( check.type ).fields, check )
			.filter( ( field ) => 'default' in field )
			.map( ( field ) => [ field.name, field.default ] )
	),
	...check,
} );

/** What a check asks for, from the first of its type's sentences that fits it. `{max}` in one stands for that field. */
export const describeDeclared = ( check: Check ): string =>
	translate(
		declarationOf( check.type ).describe?.find( ( { when } ) =>
			holds( when, check )
		)?.text
	).replace( /\{(\w+)\}/g, ( _, name ) =>
		[ check[ name ] ?? '' ].flat().join( ', ' )
	);

/** A number in the first of the type's `plurals` that fits the check, as in "4 words". `name` is for one that has `%2$s`. */
export function pluralOf( check: Check, count: number, name = '' ): string {
	const { plurals } = declarationOf( check.type );
	const { singular = '%d', plural = singular } =
		plurals?.find( ( { when } ) => holds( when, check ) ) ?? {};
	// eslint-disable-next-line @wordpress/i18n-no-variables -- As in `translate`.
	const format = _n( singular, plural, count, 'editor-guidelines' );
	// eslint-disable-next-line @wordpress/valid-sprintf -- The format is in the declaration.
	return sprintf( format as '%d %s', count, name );
}
