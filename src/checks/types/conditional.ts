import { __ } from '@wordpress/i18n';
import { hitAt } from '../rule';
import type { CheckType, Hit } from '../rule';
import { exceptionsOf } from '../text/exceptions';
import { compile } from '../text/expression';
import { stretchesOf } from '../text/text-parts';

type Seen = [ defined: string[], uses: Hit[] ];

/** Something that needs another first, as an acronym needs its definition. The groups of `needs` say what it defines. */
export const conditional: CheckType<
	{ find: string; needs: string; scope?: string[]; exceptions?: string[] },
	Seen
> = ( check ) => {
	const exceptions = exceptionsOf( check );
	const hasGroup = /(?<!\\)\((?!\?)/.test( check.needs );
	return {
		measure( subject, applies ) {
			const [ defined, uses ]: Seen = [ [], [] ];
			for ( const [ run, at, text ] of stretchesOf(
				subject,
				check.scope
			) ) {
				const definitions = compile( check.needs, true ).matches(
					text
				);
				defined.push(
					...definitions.flatMap( ( { groups } ) =>
						groups.slice( 1 ).map( ( group ) => group ?? '' )
					)
				);
				// With no group, it only has to be in the same text.
				if ( ! applies || ( definitions.length && ! hasGroup ) ) {
					continue;
				}
				for ( const { start, end } of compile(
					check.find,
					true
				).matches( text ) ) {
					if ( ! exceptions.cover( text, start, end ) ) {
						uses.push(
							hitAt(
								subject,
								run,
								at + start,
								at + end,
								__(
									'Define a term where it is first used.',
									'editor-guidelines'
								)
							)
						);
					}
				}
			}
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
