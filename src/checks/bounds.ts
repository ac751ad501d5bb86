import { __, sprintf } from '@wordpress/i18n';
import type { Check } from '../guidelines/types';
import { pluralOf } from './declarations';

/** The `min` and `max` that several check types have. */
export type Bounds = { min?: number; max?: number };

export const admits = ( { min = 0, max = Infinity }: Bounds, count: number ) =>
	count >= min && count <= max;

/** `name` is what to call the thing that is counted, if its wording asks for that. */
export function describeBounds( check: Check & Bounds, name?: string ): string {
	const { min, max } = check;
	const amount = pluralOf( check, max ?? min ?? 0, name );
	if ( max === undefined ) {
		/* translators: %s: An amount, such as "4 words". */
		return sprintf( __( 'Use at least %s.', 'editor-guidelines' ), amount );
	}
	if ( min === undefined ) {
		/* translators: %s: An amount, such as "4 words". */
		return sprintf( __( 'Use at most %s.', 'editor-guidelines' ), amount );
	}
	return sprintf(
		/* translators: 1: A number. 2: An amount, such as "4 words". */
		__( 'Use %1$d to %2$s.', 'editor-guidelines' ),
		min,
		amount
	);
}

export function complain( wanted: string, count: number ): string {
	return sprintf(
		/* translators: 1: What a check asks for, such as "Use at most 4 words." 2: A number. */
		__( '%1$s This has %2$d.', 'editor-guidelines' ),
		wanted,
		count
	);
}
