/** What a check leaves alone: the phrases in its `except`, and the expressions in its `exceptions`. Mirrors Exceptions.php. */
import { declarationOf } from '../declarations';
import { compile } from './expression';
import { forLastText, overlapping, touches } from './ranges';
import { indexTerms } from './term-index';
import type { Search } from './term-index';

/** So many are joined, as a vocabulary may have thousands. */
const JOINED = 10;

function join( sources: string[] ): string[] {
	const joined = [];
	for ( let at = 0; at < sources.length; at += JOINED ) {
		joined.push(
			`\\b(?:(?:${ sources
				.slice( at, at + JOINED )
				.join( ')|(?:' ) }))\\b`
		);
	}
	return joined;
}

export interface Exceptions {
	phrasesIn: Search;
	/** Whether a part of a text touches a phrase, holds a match of an expression, or lies in one that spans words. */
	cover: ( text: string, start: number, end: number ) => boolean;
}

export function exceptionsOf( check: {
	type: string;
	except?: string[];
	exceptions?: string[];
} ): Exceptions {
	// A field that the type lacks is stored as it came, and means nothing.
	const { fields = [] } = declarationOf( check.type );
	const listed = ( list: 'except' | 'exceptions' ): string[] =>
		( fields.some( ( { name } ) => name === list ) && check[ list ] ) || [];
	const terms = listed( 'except' ).map( ( avoid ) => ( { avoid } ) );
	const phrasesIn = terms.length
		? forLastText( indexTerms( terms ) )
		: () => [];
	const expressions = join( listed( 'exceptions' ) );
	const spanning = join(
		listed( 'exceptions' ).filter( ( item ) => / |\\s/.test( item ) )
	);
	const spanningIn = forLastText( ( text ) =>
		spanning
			.flatMap( ( source ) => compile( source, false ).matches( text ) )
			.map( ( { start, end } ): [ number, number ] => [ start, end ] )
	);
	return {
		phrasesIn,
		cover: ( text, start, end ) =>
			touches( phrasesIn( text ), start, end ) ||
			expressions.some(
				( source ) =>
					compile( source, true ).matches( text.slice( start, end ) )
						.length
			) ||
			overlapping( spanningIn( text ), start - 1, end + 1 ).some(
				( [ from, to ] ) => from <= start && end <= to
			),
	};
}
