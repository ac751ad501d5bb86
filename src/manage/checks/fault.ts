import { __ } from '@wordpress/i18n';
import type { Term } from '../../checks/text/term-index';
import type { Check } from '../../guidelines/types';

/** Why the server would refuse a check, in the words of the form. */
export function faultOf( check: Check ): string | undefined {
	const { type, min, max, name, allowed, required, avoid } = check;
	const hasNoBound =
		[ 'length', 'count' ].includes( type ) &&
		min === undefined &&
		max === undefined;
	if ( hasNoBound || ( type === 'sentence_length' && max === undefined ) ) {
		return __( 'Give a number.', 'editor-guidelines' );
	}
	if ( Number( min ) > Number( max ) ) {
		return __(
			'The minimum is more than the maximum.',
			'editor-guidelines'
		);
	}
	if ( type === 'attribute' && ( ! name || ( ! required && ! allowed ) ) ) {
		return __(
			'Choose a setting, and require it or list its values.',
			'editor-guidelines'
		);
	}
	const hasBlankTerm =
		type === 'terms' &&
		( check.terms as Term[] ).some( ( term ) => ! term.avoid.trim() );
	return hasBlankTerm ||
		( [ 'ending', 'link_text' ].includes( type ) &&
			! String( avoid ?? '' ).trim() )
		? __( 'Say what to avoid.', 'editor-guidelines' )
		: undefined;
}
