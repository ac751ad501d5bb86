/** Finds any number of terms in one pass over a text. Mirrors TermIndex.php. */
import { TOKEN, before, fold, key } from './words';

export interface Term {
	avoid: string;
	use?: string;
	alternatives?: string[];
	/** On a form of a listed term: `use` may not be in the same form. */
	is_unsure?: boolean;
	note?: string;
	match_case?: boolean;
}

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

export function indexTerms( terms: Term[] ): ( text: string ) => Match[] {
	/** By folded text. A phrase's beginnings are there too, with no terms. */
	const index = new Map< string, Term[] >();
	/** Replacements that contain what they replace. */
	const correct = new Set< string >();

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
		const use = key( term.use ?? '' );
		if (
			term.use &&
			avoided &&
			use !== avoided &&
			use.includes( avoided )
		) {
			correct.add( add( term.use ) );
		}
	}

	return ( text ) => {
		const found: Match[] = [];
		// As plain strings, since a match object for each word is most of what a search costs.
		const tokens: string[] = text.match( TOKEN ) ?? [];
		let cursor = 0;
		tokens.forEach( ( word, first ) => {
			const start = text.indexOf( word, cursor );
			let path = '';
			let end = start;
			cursor = start + word.length;
			for ( let last = first; last < tokens.length; last++ ) {
				const offset = text.indexOf( tokens[ last ], end );
				path += ( offset > end ? ' ' : '' ) + fold( tokens[ last ] );
				end = offset + tokens[ last ].length;
				const candidates = index.get( path );
				if ( ! candidates ) {
					break;
				}
				const term = choose( candidates, text.slice( start, end ) );
				if (
					( term || correct.has( path ) ) &&
					isWhole( text, start, end )
				) {
					found.push( [ start, end, term ] );
				}
			}
		} );
		return found;
	};
}
