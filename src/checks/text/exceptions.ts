/** A check's `exceptions`: expressions for words that are right as they are. Mirrors Exceptions.php. */
import { compile } from './expression';
import { forLastText, overlapping } from './ranges';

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

/** Whether a part of a text holds an exception, or lies in one that is a phrase. */
export function exceptionsOf(
	sources: string[] = []
): ( text: string, start: number, end: number ) => boolean {
	const all = join( sources );
	const phrases = join( sources.filter( ( item ) => / |\\s/.test( item ) ) );
	const phrasesIn = forLastText( ( text ) =>
		phrases
			.flatMap( ( source ) => compile( source, false ).matches( text ) )
			.map( ( { start, end } ): [ number, number ] => [ start, end ] )
	);
	return ( text, start, end ) =>
		all.some(
			( source ) =>
				compile( source, true ).matches( text.slice( start, end ) )
					.length
		) ||
		overlapping( phrasesIn( text ), start - 1, end + 1 ).some(
			( [ from, to ] ) => from <= start && end <= to
		);
}
