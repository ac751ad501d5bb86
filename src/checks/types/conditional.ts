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
	const message = __(
		'Define a term where it is first used.',
		'editor-guidelines'
	);
	const find = compile( check.find, true );
	const needs = compile( check.needs, true );
	return {
		measure( subject, applies ) {
			const [ defined, uses ]: Seen = [ [], [] ];
			const stretches = stretchesOf( subject, check.scope );
			for ( const [ run, at, text ] of stretches ) {
				const definitions = needs.matches( text );
				for ( const { groups } of definitions ) {
					groups
						.slice( 1 )
						.forEach( ( term = '' ) => defined.push( term ) );
				}
				// With no group, it only has to be in the same text.
				if ( ! applies || ( definitions.length && ! hasGroup ) ) {
					continue;
				}
				for ( const { start, end } of find.matches( text ) ) {
					if ( ! exceptions.cover( text, start, end ) ) {
						uses.push(
							hitAt( subject, run, at + start, at + end, message )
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
