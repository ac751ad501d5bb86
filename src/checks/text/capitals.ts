/** Judges one line's capitals, given how its post spells words. Mirrors Capitals.php. */
import { isCommon, isKnown, isRunningText, isSmall } from './line';
import type { Word } from './line';
import { ENGLISH, FOREIGN, withCapital } from './spellings';
import type { Spellings } from './spellings';
import { isListed } from './listed';

/** What is wrong with a line. */
export interface Fault {
	/** It could be right after all, as a name. */
	isDoubtful: boolean;
	/** The words whose first letter is sure to belong in the other case. */
	wrong: Word[];
}

/**
 * What a capital says. `grammar` words are never names; `plain` ones hardly ever, or not in this post; `common` ones
 * can be part of one. An `odd` one is likely to be no name, but is not changed. `open` says nothing either way.
 */
type Kind = 'grammar' | 'plain' | 'common' | 'odd' | 'open' | 'name';

/** Few names end so. */
const ENDING =
	/^.{3,}(?:ing|ed|ly|[st]ion|ment|ness|ity|ive|able|ible|ous|ful|less|ize|ise|[ae]nce|[ae]ncy|ship|ism|ology|ical|ional)s?$/;

function isInEnglish( words: Word[], spellings: Spellings ): boolean {
	const keys = words.map( ( { key } ) => key ).filter( Boolean );
	const english = keys.filter( ( key ) => isListed( 'english', key ) ).length;
	const foreign = words.filter(
		( { key, isCapital, isFirst } ) =>
			isListed( 'foreign', key ) && ( isFirst || ! isCapital )
	).length;
	const known = keys.filter(
		( key ) => key.length > 1 && isKnown( key )
	).length;
	const unknown = words.filter( ( { key, text } ) =>
		key
			? key.length > 1 && ! isKnown( key )
			: /(?![a-z])\p{Ll}/u.test( text )
	).length;
	if ( english > foreign ) {
		return known + english > unknown;
	}
	return (
		! foreign &&
		spellings( FOREIGN ) <= spellings( ENGLISH ) &&
		known + Math.sign( spellings( ENGLISH ) ) > unknown
	);
}

/** By the word alone. */
function kindOf( { key, text }: Word, spellings: Spellings ): Kind {
	if ( ! key ) {
		// An acronym or a number is seldom the start of a longer name, as "GitHub" is.
		return /^\p{L}.*\p{Ll}|^\d+[A-Z]$/u.test( text ) &&
			! /^[A-Z]+['’]?s$/.test( text )
			? 'name'
			: 'open';
	}
	if ( key.length === 1 ) {
		return 'open';
	}
	if ( isListed( 'neverNames', key ) || key === 'the' ) {
		return 'grammar';
	}
	const [ small, capital ] = [
		spellings( key ),
		spellings( withCapital( key ) ),
	];
	if ( capital > small && ! isListed( 'rarelyNames', key ) ) {
		return 'name';
	}
	if (
		isListed( 'alsoNames', key ) &&
		( capital || small < 2 || key === 'may' )
	) {
		return 'open';
	}
	if ( small > 2 * capital || isListed( 'rarelyNames', key ) ) {
		return 'plain';
	}
	if ( ! isKnown( key ) && ! small ) {
		return ENDING.test( key ) && key.length > 8 ? 'odd' : 'name';
	}
	return ! capital &&
		( isCommon( key ) ||
			ENDING.test( key ) ||
			isCommon( key.replace( /ies$/, 'y' ).replace( /s$/, '' ) ) )
		? 'common'
		: 'odd';
}

/** The first and last place of each stretch of words that looks like a name. */
function namesIn(
	words: Word[],
	kinds: Kind[],
	spellings: Spellings
): Array< [ number, number ] > {
	const mayBeIn = ( at: number ): boolean =>
		kinds[ at ] === 'name' ||
		( !! words[ at ]?.isCapital && kinds[ at ] !== 'grammar' );
	const isLinked = ( at: number ): boolean =>
		mayBeIn( at ) && words[ at ].isJoined && mayBeIn( at - 1 );
	const isLoose = ( at: number ): boolean =>
		kinds[ at ] === 'common' || kinds[ at ] === 'odd';
	const names: Array< [ number, number ] > = [];
	let first = 0;
	words.forEach( ( { key, text, gap, isJoined }, at ) => {
		const last = words[ at - 1 ]?.key ?? '';
		const mayLead = isLoose( at - 1 ) && ! ENDING.test( last );
		// "Section 508".
		if ( isJoined && mayLead && /^\d/.test( text ) ) {
			names.push( [ at - 1, at ] );
		}
		// "Authority to Operate (ATO)".
		if ( gap === ' (' && /^[A-Z][A-Za-z]{0,4}[A-Z]$/.test( text ) ) {
			const from = [ at - text.length, at - text.length - 1 ].find(
				( place ) => words[ place ]?.text[ 0 ] === text[ 0 ]
			);
			names.push( [ from ?? at, at ] );
		}
		// "Bureau of Land Management".
		if (
			key === 'of' &&
			mayBeIn( at - 1 ) &&
			isListed( 'nameEnds', last ) &&
			mayBeIn( at + 1 )
		) {
			names.push( [ at - 1, at + 1 + Number( isLinked( at + 2 ) ) ] );
		}
		if ( ! isLinked( at ) ) {
			first = at;
			return;
		}
		// As the post has it, or "Google Maps", "New York" and "New Jersey".
		if (
			spellings( `${ withCapital( last ) } ${ withCapital( key ) }` ) ||
			( kinds[ at - 1 ] === 'name' && isLoose( at ) ) ||
			( mayLead && kinds[ at ] === 'name' ) ||
			( last === 'new' && isListed( 'alsoNames', key ) )
		) {
			names.push( [ at - 1, at ] );
		}
		// A name or initials lead it, as in "California Child Welfare System".
		const isLed = first
			? /^[A-Z]\.[A-Z]$/.test( words[ first - 1 ].text )
			: kinds[ 0 ] === 'name';
		if ( isLed && ! isListed( 'rarelyNames', key ) ) {
			names.push( [ at, at ] );
		}
		// "Federal Aviation Administration".
		if ( isListed( 'nameEnds', key ) && kinds[ at ] !== 'plain' ) {
			names.push( [ Math.max( first, at - 3 ), at ] );
		}
		// "the Digital Economy Practice".
		if (
			at === first + 2 &&
			first > 1 &&
			words[ first - 1 ].key === 'the' &&
			! kinds.slice( first, at + 1 ).includes( 'plain' )
		) {
			names.push( [ first, at ] );
		}
	} );
	return names;
}

/** By the words around it, too. */
function kindsOf( words: Word[], spellings: Spellings ): Kind[] {
	const own = words.map( ( word ) => kindOf( word, spellings ) );
	const names = namesIn( words, own, spellings );
	const kinds = own.map( ( kind, at ) =>
		! ( kind === 'grammar' && isListed( 'minor', words[ at ].key ) ) &&
		names.some( ( [ from, to ] ) => from <= at && at <= to )
			? 'name'
			: kind
	);
	return words.map( ( { key, gap, isFirst, isCapital }, at ) => {
		const last = words[ at - 1 ];
		// The number may be the heading's own, as in "2 Safety", unless it counts something.
		if (
			isFirst ||
			! isCapital ||
			( at === 1 &&
				/^\d+(?:\.\d+)*$/.test( last.text ) &&
				( last.text.includes( '.' ) ||
					! words
						.slice( 1, 4 )
						.some( ( word ) => word.key.endsWith( 's' ) ) ) )
		) {
			return 'open';
		}
		const isArticle =
			key === 'a' &&
			gap === ' ' &&
			words[ at + 1 ]?.gap === ' ' &&
			kinds[ at + 1 ] !== 'grammar' &&
			! isListed( 'beforeLetters', last.key );
		const isVerb =
			kinds[ at ] !== 'name' &&
			last.key === 'to' &&
			words[ at - 2 ]?.key === 'how' &&
			isKnown( key );
		if ( isArticle || isVerb ) {
			return 'grammar';
		}
		// A lone rare word after a small one is often a product.
		return kinds[ at ] === 'odd' &&
			kinds[ at - 1 ] === 'grammar' &&
			last.key !== 'the' &&
			! ENDING.test( key ) &&
			! key.endsWith( 's' )
			? 'open'
			: kinds[ at ];
	} );
}

/** Whether some evidence from the post could make it a fault of sentence case. */
export const mayBeTitleCase = ( words: Word[] ): boolean =>
	words.some(
		( { key, isCapital, isFirst } ) => key && isCapital && ! isFirst
	) && ! isRunningText( words );

export function judgeSentenceCase(
	words: Word[],
	spellings: Spellings
): Fault | undefined {
	if ( ! mayBeTitleCase( words ) || ! isInEnglish( words, spellings ) ) {
		return undefined;
	}
	const kinds = kindsOf( words, spellings );
	const wrong: Word[] = [];
	let [ grammar, plain, phrases, isNewPhrase ] = [ 0, 0, 0, true ];
	words.forEach( ( word, at ) => {
		const kind = kinds[ at ];
		isNewPhrase ||=
			! word.isJoined || ! word.isCapital || kind === 'grammar';
		if ( kind === 'open' || kind === 'name' ) {
			return;
		}
		// "Cloud Foundry" is left whole.
		if (
			kind !== 'odd' &&
			! (
				kind === 'common' &&
				kinds[ at + 1 ] === 'odd' &&
				words[ at + 1 ].isJoined &&
				! ENDING.test( word.key )
			)
		) {
			wrong.push( word );
		}
		// Names begin with it too.
		if ( word.key !== 'the' ) {
			grammar += Number( kind === 'grammar' );
			plain += Number( kind === 'plain' );
			phrases += Number( isNewPhrase );
			isNewPhrase = false;
		}
	} );
	return phrases
		? {
				isDoubtful: ! grammar && ( phrases < 2 || plain < 2 ),
				// A single phrase of common words may well be a name.
				wrong: grammar || plain || phrases > 1 ? wrong : [],
		  }
		: undefined;
}

/** Whether Title Case is sure to give it a capital. */
function needsCapital(
	{ key, gap, isCapital }: Word,
	at: number,
	words: Word[]
): boolean {
	const [ last, next ] = [ words[ at - 1 ], words.at( at + 1 ) ];
	// Not an unknown word, which may be a name such as "npm", nor "e-mail", ".env", "--force" or "file(s)".
	const isApart =
		gap === '-'
			? at > 0 && last.key.length > 2
			: ! /[./\\-]$/.test( gap ) && ! ( at && gap === '(' );
	if (
		isCapital ||
		! isApart ||
		! ( isKnown( key ) || ENDING.test( key ) )
	) {
		return false;
	}
	// "Do" is minor only inside a Portuguese name.
	if (
		key.length > 1 &&
		( ! isListed( 'minor', key ) || ( key === 'do' && ! last?.isCapital ) )
	) {
		return true;
	}
	const isStart = ! at || gap.startsWith( ':' );
	return key.length > 1
		? isStart || ( ! next && gap === ' ' && ! /^\d/.test( last.text ) )
		: isStart && key === 'a' && next?.gap === ' ';
}

export const judgeTitleCase = (
	words: Word[],
	spellings: Spellings
): Fault | undefined =>
	words.some( isSmall ) && isInEnglish( words, spellings )
		? {
				isDoubtful: ! isRunningText( words ),
				wrong: words.filter( needsCapital ),
		  }
		: undefined;
