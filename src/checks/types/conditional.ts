import { __ } from '@wordpress/i18n';
import type { CheckType, Hit } from '../rule';
import { exceptionsOf } from '../text/exceptions';
import { compile } from '../text/expression';
import { searchTexts, type TextHit } from '../text/text-parts';

type Seen = [ defined: string[], uses: Hit[] ];

/** Something that needs another first, as an acronym needs its definition. The groups of `needs` say what it defines. */
export const conditional: CheckType<
	{ find: string; needs: string; scope?: string[]; exceptions?: string[] },
	Seen
> = ( check ) => {
	const exceptions = exceptionsOf( check );
	const hasGroup = /(?<!\\)\((?!\?)/.test( check.needs );
	const message = __(
		'Define a term where it is first used.',
		'editor-guidelines'
	);
	const find = compile( check.find, true );
	const needs = compile( check.needs, true );
	return {
		measure( subject, applies ) {
			const defined: string[] = [];
			function search( text: string ): TextHit[] {
				const definitions = needs.matches( text );
				for ( const { groups } of definitions ) {
					defined.push(
						...groups.slice( 1 ).map( ( term = '' ) => term )
					);
				}
				// With no group, it only has to be in the same text.
				if ( ! applies || ( definitions.length && ! hasGroup ) ) {
					return [];
				}
				return find
					.matches( text )
					.flatMap( ( { start, end } ) =>
						exceptions.cover( text, start, end )
							? []
							: { start, end, message }
					);
			}
			const uses = searchTexts( subject, search, check.scope );
			return defined.length || uses.length
				? [ defined, uses ]
				: undefined;
		},
		judge( measures ) {
			const known = new Set< string | undefined >();
			return measures.flatMap( ( [ place, [ defined, uses ] ] ) => {
				defined.forEach( ( term ) => known.add( term ) );
				return uses
					.filter( ( { text } ) => ! known.has( text ) )
					.map( ( hit ): [ number, Hit ] => [ place, hit ] );
			} );
		},
	};
};
