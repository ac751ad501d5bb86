/** The plurals and verb forms of English words and phrases, from ../lists/forms.cjs. Mirrors Forms.php. */
import type { Term } from './term-index';
import { wordList } from './word-lists';
import { isListed } from './listed';
import { key } from './words';

interface Forms {
	/** What it mostly is: as the list says, or `u` if it is unknown. */
	kind: string;
	/** The plural, third person, past, participle and gerund. Each spelling starts with its mark in the list. */
	slots: string[][];
}

const NONE: Forms = { kind: 'x', slots: [ [], [], [], [], [] ] };

let patterns: Map< string, string > | undefined;

function patternOf( word: string ): string | undefined {
	const list = wordList( 'forms' );
	if ( list && ! patterns ) {
		patterns = new Map();
		for ( const [ pattern, words ] of Object.entries( list ) ) {
			for ( const one of words.split( ' ' ) ) {
				patterns.set( one, pattern );
			}
		}
	}
	return patterns?.get( word );
}

/** "Allowlist" inflects as "list" does. Of any other word, the regular forms are found but never written. */
function guess( word: string ): string | undefined {
	if (
		! patterns ||
		! /^[a-z]{4,}$/.test( word ) ||
		/(?:[^s]s|ed|ing|ly)$/.test( word )
	) {
		return undefined;
	}
	for ( let cut = 3; cut <= word.length - 4; cut++ ) {
		const last = patternOf( word.slice( cut ) );
		if (
			last &&
			'nb'.includes( last[ 0 ] ) &&
			patternOf( word.slice( 0, cut ) )
		) {
			return last;
		}
	}
	if ( word.endsWith( 'e' ) ) {
		return 'u|1|?es|?es|?ed|?ed|?ing';
	}
	if ( /[^aeiou]y$/.test( word ) ) {
		return 'u|1|?ies|?ies|?ied|?ied|?ying';
	}
	return /(?:[sxz]|[cs]h)$/.test( word )
		? 'u|0|?es|?es|?ed|?ed|?ing'
		: 'u|0|?s|?s|?ed|?ed|?ing';
}

function ofWord( word: string, lead = '', rest = '' ): Forms {
	// A word with more capitals is an abbreviation or a name.
	const pattern =
		/^[A-Za-z][a-z]+$/.test( word ) &&
		( patternOf( word.toLowerCase() ) ?? guess( word ) );
	if ( ! pattern ) {
		return NONE;
	}
	const [ kind, cut, ...slots ] = pattern.split( '|' );
	const stem = lead + word.slice( 0, word.length - +cut );
	return {
		kind,
		slots: slots.map( ( endings ) =>
			endings
				? endings
						.split( ',' )
						.map(
							( ending ) =>
								ending[ 0 ] + stem + ending.slice( 1 ) + rest
						)
				: []
		),
	};
}

const asNoun = ( { kind, slots }: Forms ): Forms =>
	slots[ 0 ].length || kind === 'n'
		? {
				kind: 'vb'.includes( kind ) ? 'n' : kind,
				slots: [ slots[ 0 ], [], [], [], [] ],
		  }
		: NONE;

const isJoined = ( words: string[] ): boolean =>
	words.some( ( word ) => isListed( 'after_verbs', word ) );

/** In a phrase, it is the verb at its start that changes, or else its noun. */
export function formsOf( phrase: string ): Forms {
	if ( ! /[ -]/.test( phrase ) ) {
		return ofWord( phrase );
	}
	const words = phrase.split( /[ -]/ );
	const [ first, second ] = words;
	if ( phrase[ first.length ] === ' ' ) {
		const head = ofWord( first, '', phrase.slice( first.length ) );
		if ( second === 'of' && head.kind !== 'v' ) {
			return words.length > 2 ? asNoun( head ) : NONE;
		}
		if (
			head.kind !== 'u' &&
			head.slots[ 4 ].length &&
			( isListed( 'after_verbs', second ) ||
				isListed( 'light_verbs', first ) ||
				( head.kind === 'v' &&
					( isJoined( words ) || phrase.endsWith( 'ly' ) ) ) )
		) {
			return {
				kind: head.kind === 'a' ? 'a' : 'v',
				slots: [ [], ...head.slots.slice( 1 ) ],
			};
		}
	}
	if ( isJoined( words ) ) {
		return NONE;
	}
	const last = words[ words.length - 1 ];
	const tail = ofWord( last, phrase.slice( 0, phrase.length - last.length ) );
	return /^(?:e|re|co|de|un|pre)-[a-z]+$/i.test( phrase )
		? tail
		: asNoun( tail );
}

const spellings = ( slot: string[], without: string ): string[] =>
	slot
		.filter( ( form ) => form[ 0 ] !== without )
		.map( ( form ) => form.slice( 1 ) );

/** All that may be forms of a phrase. `inflect` has the last word. */
export const possibleForms = ( phrase: string ): string[] => [
	...new Set( spellings( formsOf( phrase ).slots.flat(), '' ) ),
];

const letters = ( text: string ): string => key( text ).replace( /[ -]/g, '' );

/** "Colored" is a word of its own, but whoever writes "colour" writes "coloured". */
function isRespelt( term: Term ): boolean {
	const [ avoid, use ] = [ letters( term.avoid ), letters( term.use ?? '' ) ];
	return (
		avoid.length > 3 &&
		use.startsWith( avoid.slice( 0, 3 ) ) &&
		Math.abs( use.length - avoid.length ) < 3
	);
}

/** The replacement tells in which sense a word is meant: "mistake", for "error", has no "mistook". */
function isMeant(
	slot: number,
	term: Term,
	own: Forms,
	other: Forms
): boolean {
	const isShared = slot
		? other.slots[ 4 ].length > 0
		: other.kind === 'n' || other.slots[ 0 ].length > 0;
	if ( own.kind === 'a' ) {
		return isShared && ( slot ? 'vb' : 'nb' ).includes( other.kind );
	}
	if ( isShared ) {
		return true;
	}
	// "Log in", for "login", is about the verb alone.
	if (
		other.kind !== 'u' &&
		term.use &&
		letters( term.use ) === letters( term.avoid )
	) {
		return false;
	}
	if ( own.kind === 'u' ) {
		return ! slot || other.kind !== 'n';
	}
	return slot
		? other.kind !== 'n' && ( own.kind !== 'n' || other.kind === 'u' )
		: own.kind !== 'v' || other.kind === 'x';
}

/** The one spelling that a phrase has in all of these forms. */
function write( { slots }: Forms, wanted: number[] ): string | undefined {
	const all = wanted.map( ( slot ) => spellings( slots[ slot ], '?' ) );
	return all.every(
		( one ) => one.length === 1 && one[ 0 ] === all[ 0 ][ 0 ]
	)
		? all[ 0 ]?.[ 0 ]
		: undefined;
}

/** A copy of a term in the form that has this key, unless that form is another word. */
export function inflect( term: Term, found: string ): Term | undefined {
	const use = term.use?.trim();
	const own = formsOf( term.avoid.trim() );
	const other = use ? formsOf( use ) : NONE;
	const spelt = own.slots.map( ( slot ) =>
		spellings( slot, isRespelt( term ) ? '' : '!' ).find(
			( form ) => key( form ) === found
		)
	);
	const slots = spelt.flatMap( ( form, slot ) =>
		form && isMeant( slot, term, own, other ) ? slot : []
	);
	if ( ! slots.length ) {
		return undefined;
	}
	const { alternatives, ...copy } = { ...term, avoid: spelt[ slots[ 0 ] ]! };
	// "Impacts" may be a noun, where "affects" would not do. "Assists" hardly is.
	const isEither = slots[ 0 ] === 0 && slots[ 1 ] === 1;
	const writeAs = ( choice: Forms ): string | undefined =>
		isEither && own.kind !== 'v' && choice.kind === 'v'
			? undefined
			: write( choice, isEither && own.kind === 'v' ? [ 1 ] : slots );
	const written = writeAs( other );
	if ( use && ! written ) {
		return { ...copy, is_unsure: true };
	}
	const others = ( alternatives ?? [] ).flatMap(
		( one ) => writeAs( formsOf( one.trim() ) ) ?? []
	);
	return {
		...copy,
		...( use && { use: written } ),
		...( others.length > 0 && { alternatives: others } ),
	};
}
