/** Finds the sections and terms that a search is about, and the lines that show why. */
import { sectionsOf } from './guide';
import type { Chapter, ListedTerm, Section } from './guide';
import { toPassages } from './markup/passages';
import { toPlainText } from './markup/tree';
import { fold, wordsOf } from './search';

export type Result =
	| { term: ListedTerm }
	| { chapter: Chapter; section: Section; place: number };

/** In characters: how much of a line is shown, and how much of that comes before the first match. */
const [ LINE, LEAD ] = [ 160, 50 ];
const LINES = 2;

const isLetter = ( char = '' ): boolean => /[\p{Ll}\p{N}]/u.test( char );

/** 1 if the text has it as a whole word, less at the start of one, and little inside one. */
function presence( text: string, word: string ): number {
	let best = 0;
	for (
		let at = text.indexOf( word );
		at >= 0 && best < 1;
		at = text.indexOf( word, at + word.length )
	) {
		const atStart = isLetter( text[ at + word.length ] ) ? 0.6 : 1;
		best = Math.max( best, isLetter( text[ at - 1 ] ) ? 0.1 : atStart );
	}
	return best;
}

/** Each field is a folded text with its weight. The score is 0 unless every word is in one of them. */
function score( fields: Array< [ string, number ] >, words: string[] ): number {
	if (
		! words.every( ( word ) =>
			fields.some( ( [ text ] ) => text.includes( word ) )
		)
	) {
		return 0;
	}
	const phrase = words.join( ' ' );
	let total = 0;
	for ( const [ text, weight ] of fields ) {
		const each =
			words.reduce( ( sum, word ) => sum + presence( text, word ), 0 ) /
			words.length;
		const repeats = Math.log( text.split( phrase, 20 ).length || 1 ) / 3;
		total +=
			weight *
			( each * ( 1 + repeats ) +
				presence( text, phrase ) +
				( text === phrase ? 4 : 0 ) );
	}
	return total;
}

/** Parsing a whole guide would stall the first key, so this only drops what a reader does not see. */
const withoutMarks = ( text: string ): string =>
	text.replace( /\]\([^\s()]*\)|[\\*`[]/g, '' );

/** Gives a search over these, whose results come best first. */
export function indexGuide(
	chapters: Chapter[],
	terms: ListedTerm[]
): ( search: string ) => Result[] {
	const index: Array< [ Result, Array< [ string, number ] > ] > = [];
	const add = (
		result: Result,
		...fields: Array< [ string | undefined, number ] >
	) =>
		index.push( [
			result,
			fields.map( ( [ text, weight ] ) => [
				fold( text ?? '' ),
				weight,
			] ),
		] );

	for ( const term of terms ) {
		add(
			{ term },
			[ term.avoid, 6 ],
			[ term.use, 2 ],
			[ term.note, 0.4 ],
			[ term.message, 0.1 ]
		);
	}
	for ( const chapter of chapters ) {
		sectionsOf( chapter ).forEach( ( section, place ) =>
			add(
				{ chapter, section, place },
				// A chapter's name is a reason to go to its start, more than to any other part.
				[ chapter.label, place ? 0.1 : 4 ],
				[ section.heading, 4 ],
				[ withoutMarks( section.text ), 1 ]
			)
		);
	}
	return ( search ) => {
		const words = wordsOf( search );
		return index
			.map( ( [ result, fields ] ) => ( {
				result,
				points: words.length && score( fields, words ),
			} ) )
			.filter( ( { points } ) => points )
			.sort( ( a, b ) => b.points - a.points )
			.map( ( { result } ) => result );
	};
}

/** Where a search's words are in a text, in order and without overlaps. */
export function findWords(
	text: string,
	search: string
): Array< [ number, number ] > {
	const whole = fold( text );
	const words = wordsOf( search ).filter( ( word ) =>
		whole.includes( word )
	);
	if ( ! words.length ) {
		return [];
	}
	// Folding changes lengths, so each folded unit notes where it came from.
	const origins: number[] = [];
	let [ folded, offset ] = [ '', 0 ];
	for ( const char of text ) {
		folded += char < '\x80' ? char.toLowerCase() : fold( char );
		while ( origins.length < folded.length ) {
			origins.push( offset );
		}
		offset += char.length;
	}
	const ranges: Array< [ number, number ] > = [];
	for ( let at = 0; at < folded.length; at++ ) {
		for ( const word of words ) {
			// A letter or two are in most words, so they count only at the start of one.
			if (
				folded.startsWith( word, at ) &&
				( word.length > 2 || ! isLetter( folded[ at - 1 ] ) )
			) {
				const [ start, end ] = [
					origins[ at ],
					origins[ at + word.length ] ?? text.length,
				];
				const last = ranges.at( -1 );
				if ( last && last[ 1 ] >= start ) {
					last[ 1 ] = Math.max( last[ 1 ], end );
				} else {
					ranges.push( [ start, end ] );
				}
			}
		}
	}
	return ranges;
}

function shorten( line: string, search: string ): string {
	const first = findWords( line, search )[ 0 ]?.[ 0 ] ?? 0;
	const start = Math.max( 0, Math.min( first - LEAD, line.length - LINE ) );
	let shown = line.slice( start, start + LINE );
	if ( start + LINE < line.length ) {
		shown = shown.replace( /\s\S{0,20}$|[\uD800-\uDBFF]$/, '' ) + '…';
	}
	return start
		? '…' + shown.replace( /^\S{0,20}\s|^[\uDC00-\uDFFF]/, '' )
		: shown;
}

/** The lines of a section that match best, in their order and without formatting. If only its name does, its first. */
export function matchingLines(
	{ heading, text }: Section,
	search: string
): string[] {
	const words = wordsOf( search );
	const lines = toPlainText( toPassages( text ).slice( heading ? 1 : 0 ) )
		.split( '\n' )
		.filter( ( line ) => line.trim() );
	const best = lines
		.map( ( line, place ) => {
			const folded = fold( line );
			const sought = [ ...words, words.join( ' ' ) ];
			return {
				line,
				place,
				points: sought.reduce(
					( sum, word ) => sum + presence( folded, word ),
					0
				),
			};
		} )
		.filter( ( { points } ) => points )
		.sort( ( a, b ) => b.points - a.points )
		.slice( 0, LINES )
		.sort( ( a, b ) => a.place - b.place )
		.map( ( { line } ) => line );
	return ( best.length ? best : lines.slice( 0, 1 ) ).map( ( line ) =>
		shorten( line, search )
	);
}
