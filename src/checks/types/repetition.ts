import { __ } from '@wordpress/i18n';
import type { CheckType } from '../rule';
import { exceptionsOf } from '../text/exceptions';
import { compile } from '../text/expression';
import { searchTexts, type TextHit } from '../text/text-parts';
import { key } from '../text/words';

/** A word that comes again at once. */
export const repetition: CheckType< {
	find: string;
	match_case?: boolean;
	letters_only?: boolean;
	max?: number;
	scope?: string[];
	exceptions?: string[];
} > = ( check ) => {
	const exceptions = exceptionsOf( check );
	const expression = compile( check.find, check.match_case );
	const message = __( 'Do not repeat a word.', 'editor-guidelines' );

	function search( text: string ): TextHit[] {
		const hits: TextHit[] = [];
		let [ last, from, to, repeats ] = [ '', 0, 0, 0 ];
		for ( const { start, end } of expression.matches( text ) ) {
			const word = key( text.slice( start, end ), check.match_case );
			const gap = text.slice( to, start );
			const isRepeat =
				word && word === last && ! /[.!?\x01\v]/.test( gap );
			repeats = isRepeat ? repeats + 1 : 0;
			if (
				repeats > ( check.max ?? 0 ) &&
				( ! check.letters_only || /^[\p{L}\p{M}]+$/u.test( word ) ) &&
				! exceptions.cover( text, from, end )
			) {
				const replacement =
					gap === ' ' ? text.slice( from, to ) : undefined;
				const values = { use: [ text.slice( start, end ) ] };
				hits.push( { start: from, end, message, replacement, values } );
			}
			[ last, from, to ] = [ word, start, end ];
		}
		return hits;
	}
	return { find: ( subject ) => searchTexts( subject, search, check.scope ) };
};
