import { __, sprintf } from '@wordpress/i18n';
import type { CheckField } from '../../../types';
import {
	COMMON_FIELDS,
	activeFields,
	translate,
} from '../../checks/declarations';
import type { Check } from '../../guidelines/types';
import { unmatchedFault } from '../site-sections';
import { catalog } from './catalog';
import { expressionFault } from './expression-fault';
import type { Values } from './field-controls';

const isEmpty = ( value: unknown ): boolean =>
	value === undefined || value === false || ! String( value ).trim();

function faultIn( fields: CheckField[], values: Values ): string | undefined {
	for ( const field of activeFields( fields, values ) ) {
		const value = values[ field.name ];
		if ( field.type === 'rows' ) {
			const fault = ( ( value ?? [] ) as Values[] )
				.map( ( row ) => faultIn( field.fields ?? [], row ) )
				.find( Boolean );
			if ( fault ) {
				return fault;
			}
		} else if (
			field.required &&
			field.type !== 'flag' &&
			isEmpty( value )
		) {
			return (
				translate( field.fault ) ||
				sprintf(
					/* translators: %s: The name of a field, such as "caption". */
					__( 'Fill in “%s”.', 'editor-guidelines' ),
					translate( field.label ) || field.name
				)
			);
		} else if ( field.control === 'expression' ) {
			const fault = expressionFault( field.name, values );
			if ( fault ) {
				return fault;
			}
		} else if (
			field.type === 'url' &&
			value &&
			! /^https?:\/\/\S+$/i.test( String( value ) )
		) {
			return __(
				'A link starts with http:// or https://.',
				'editor-guidelines'
			);
		}
	}
	return undefined;
}

/** Why the server would refuse a check, in the words of the form. */
export function faultOf( check: Check ): string | undefined {
	const {
		fields = [],
		needsOneOf,
		fault,
	} = catalog().get( check.type ) ?? {};
	if ( needsOneOf?.every( ( name ) => isEmpty( check[ name ] ) ) ) {
		return (
			translate( fault ) || __( 'Give a number.', 'editor-guidelines' )
		);
	}
	if ( Number( check.min ) > Number( check.max ) ) {
		return __(
			'The minimum is more than the maximum.',
			'editor-guidelines'
		);
	}
	return (
		faultIn( [ ...fields, ...COMMON_FIELDS ], check ) ??
		unmatchedFault( check )
	);
}
