/** Finds any number of terms in one pass over a text. Mirrors TermIndex.php. */
import type { Term } from '../../guidelines/types';
import { possibleForms, inflect } from './forms';
import { TOKEN, before, fold, key } from './words';

export type { Term };

/** Start, end and term; no term for a replacement that is already in use. They may overlap. */
export type Match = [ number, number, Term | undefined ];

// An apostrophe joins a word, so "can" is not in "can't"; but a possessive or an elided article does not hide one.
function isWhole( text: string, start: number, end: number ): boolean {
	return (
		! /^[a-z]['’](?!s(?![a-z]))[a-z]/i.test(
			text.slice( end - 1, end + 3 )
		) &&
		! (
			/[a-z]/i.test( text[ start ] ) &&
			/(?<![a-z])(?!(?:[cdjlmnst]|qu|un|[a-z]*ll)['’])[a-z]+['’]$/i.test(
				before( text, start, 22 )
			)
		)
	);
}

const choose = ( candidates: Term[], phrase: string ): Term | undefined =>
	candidates.find(
		( { avoid, match_case: exact } ) =>
			! exact || key( avoid, true ) === key( phrase, true )
	);

/** What a term such as "utiliz*" has before its star. */
export const stemOf = ( avoid: string ): string | undefined =>
	avoid.includes( '*' )
		? /^(\p{L}[\p{L}\p{M}]{2,})\*$/u.exec( key( avoid ) )?.[ 1 ]
		: undefined;

// Each list of terms gets the same paragraph in turn.
let lastRead: [ string, string[], string[] ] = [ '', [], [] ];

/** Its tokens and their keys. As plain strings, since a match object for each word is most of what a search costs. */
function read( text: string ): typeof lastRead {
	if ( lastRead[ 0 ] !== text ) {
		const tokens: string[] = text.match( TOKEN ) ?? [];
		lastRead = [ text, tokens, tokens.map( ( token ) => fold( token ) ) ];
	}
	return lastRead;
}

export type Search = ( text: string ) => Match[];

/** With `isLiteral`, a term that has no replacement is found before an apostrophe too, as "we" is in "we'll". */
export function indexTerms(
	terms: Term[],
	hasForms = false,
	isLiteral = false
): Search {
	/** By folded text. A phrase's beginnings are there too, with no terms. */
	const index = new Map< string, Term[] >();
	/** The terms that a folded text may be a form of. Only those that occur are inflected. */
	const bases = new Map< string, Term[] >();
	const stems: Array< [ string, Term ] > = [];
	/** Replacements that contain what they replace. */
	const correct = new Set< string >();
	const replacements = new Set< string >();

	function add( phrase: string ): string {
		// Most terms are one plain word, which needs no tokenizing.
		const tokens = /^\w+$/.test( phrase )
			? [ { 0: phrase, index: 0 } ]
			: phrase.matchAll( TOKEN );
		let [ path, end ] = [ '', Infinity ];
		for ( const { 0: token, index: start } of tokens ) {
			path += ( start > end ? ' ' : '' ) + fold( token );
			end = start + token.length;
			index.set( path, index.get( path ) ?? [] );
		}
		return path;
	}
	for ( const term of terms ) {
		const avoided = add( term.avoid );
		index.get( avoided )?.push( term );
		const stem = stemOf( term.avoid );
		if ( stem ) {
			stems.push( [ stem, term ] );
		}
		for ( const form of hasForms
			? possibleForms( term.avoid.trim() )
			: [] ) {
			const path = add( form );
			bases.set( path, [ ...( bases.get( path ) ?? [] ), term ] );
		}
		for ( const choice of [
			term.use ?? '',
			...( term.alternatives ?? [] ),
		] ) {
			const use = key( choice );
			replacements.add( use );
			if ( avoided && use !== avoided && use.includes( avoided ) ) {
				correct.add( add( choice ) );
				for ( const form of hasForms
					? possibleForms( choice.trim() )
					: [] ) {
					correct.add( add( form ) );
				}
			}
		}
	}

	/** Those that are listed come before the forms of others. */
	function termsAt( path: string ): Term[] | undefined {
		const listed = index.get( path );
		if ( listed && bases.has( path ) ) {
			if ( ! replacements.has( path ) ) {
				listed.push(
					...bases
						.get( path )!
						.flatMap( ( term ) => inflect( term, path ) ?? [] )
				);
			}
			bases.delete( path );
		}
		return listed;
	}

	function byStem( word: string ): Term | undefined {
		const folded = fold( word );
		const term = stems.find(
			( [ stem, { avoid, match_case: exact } ] ) =>
				folded.startsWith( stem ) &&
				( ! exact ||
					fold( word, true ).startsWith(
						key( avoid, true ).slice( 0, -1 )
					) )
		)?.[ 1 ];
		return term &&
			! replacements.has( folded ) &&
			! choose( termsAt( folded ) ?? [], word )
			? { avoid: word, use: term.use, note: term.note, is_unsure: true }
			: undefined;
	}

	return ( text ) => {
		const found: Match[] = [];
		const [ , tokens, keys ] = read( text );
		// Most paragraphs have no word that starts a term.
		const words =
			stems.length || keys.some( ( one ) => index.has( one ) )
				? tokens
				: [];
		let cursor = 0;
		words.forEach( ( word, first ) => {
			const start = text.indexOf( word, cursor );
			let path = '';
			let end = start;
			cursor = start + word.length;
			if ( ! stems.length && ! index.has( keys[ first ] ) ) {
				return;
			}
			const starred = stems.length > 0 && byStem( word );
			if ( starred && isWhole( text, start, cursor ) ) {
				found.push( [ start, cursor, starred ] );
			}
			for ( let last = first; last < tokens.length; last++ ) {
				const offset = text.indexOf( tokens[ last ], end );
				path += ( offset > end ? ' ' : '' ) + keys[ last ];
				end = offset + tokens[ last ].length;
				const candidates = termsAt( path );
				if ( ! candidates ) {
					break;
				}
				const term = choose( candidates, text.slice( start, end ) );
				if (
					( term || correct.has( path ) ) &&
					( ( isLiteral && term && ! term.use ) ||
						isWhole( text, start, end ) )
				) {
					found.push( [ start, end, term ] );
				}
			}
		} );
		return found;
	};
}
