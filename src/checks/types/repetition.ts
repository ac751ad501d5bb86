import { __ } from '@wordpress/i18n';
import { hitAt } from '../rule';
import type { CheckType, Hit } from '../rule';
import { exceptionsOf } from '../text/exceptions';
import { compile } from '../text/expression';
import { stretchesOf } from '../text/text-parts';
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
	const isExact = !! check.match_case;
	return {
		find: ( subject ) =>
			stretchesOf( subject, check.scope ).flatMap(
				( [ run, at, text ] ) => {
					const hits: Hit[] = [];
					let [ last, from, to, repeats ] = [ '', 0, 0, 0 ];
					for ( const { start, end } of compile(
						check.find,
						isExact
					).matches( text ) ) {
						const word = key( text.slice( start, end ), isExact );
						const gap = text.slice( to, start );
						repeats =
							word && word === last && ! /[.!?\x01\v]/.test( gap )
								? repeats + 1
								: 0;
						if (
							repeats > ( check.max ?? 0 ) &&
							( ! check.letters_only ||
								/^[\p{L}\p{M}]+$/u.test( word ) ) &&
							! exceptions.cover( text, from, end )
						) {
							hits.push( {
								...hitAt(
									subject,
									run,
									at + from,
									at + end,
									__(
										'Do not repeat a word.',
										'editor-guidelines'
									)
								),
								replacement:
									gap === ' '
										? text.slice( from, to )
										: undefined,
								values: { use: [ text.slice( start, end ) ] },
							} );
						}
						[ last, from, to ] = [ word, start, end ];
					}
					return hits;
				}
			),
	};
};
