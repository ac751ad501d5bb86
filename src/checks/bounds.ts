import { __, sprintf } from '@wordpress/i18n';

/** The `min` and `max` that several check types have. */
export interface Bounds {
	min?: number;
	max?: number;
}

export function describeBounds(
	{ min, max }: Bounds,
	amount: ( count: number ) => string
): string {
	if ( max === undefined ) {
		return sprintf(
			/* translators: %s: An amount, such as "4 words". */
			__( 'Use at least %s.', 'editor-guidelines' ),
			amount( min ?? 0 )
		);
	}
	if ( min === undefined ) {
		return sprintf(
			/* translators: %s: An amount, such as "4 words". */
			__( 'Use at most %s.', 'editor-guidelines' ),
			amount( max )
		);
	}
	return sprintf(
		/* translators: 1: A number. 2: An amount, such as "4 words". */
		__( 'Use %1$d to %2$s.', 'editor-guidelines' ),
		min,
		amount( max )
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
