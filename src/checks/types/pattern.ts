import { __, sprintf } from '@wordpress/i18n';
import { act } from '../action';
import type { Action } from '../action';
import { avoidWord } from '../descriptions';
import { hitAt } from '../rule';
import type { CheckType, Hit } from '../rule';
import type { Subject } from '../subject';
import { exceptionsOf } from '../text/exceptions';
import { compile } from '../text/expression';
import type { Match } from '../text/expression';
import { fill } from '../text/expressions/example';
import { cutsIdentifier } from '../text/identifiers';
import { endsSentence } from '../text/language';
import { fitIn, withCapitals } from '../text/replacement';
import { stretchesOf, type Stretch } from '../text/text-parts';
import { MASK, before, capitalize, visible } from '../text/words';

export interface Pattern {
	find: string;
	use?: string;
	alternatives?: string[];
	note?: string;
	unless?: string;
}

/** What a group brings has its own capitals, and "AM" for "a.m." says nothing of those that are wanted. */
function inItsCase( prose: string, match: Match, template: string ): string {
	const { start, end, groups } = match;
	const found = prose.slice( start, end );
	const use = fill( template, groups );
	if ( use === template && /^\p{Lu}\p{Ll}/u.test( found ) ) {
		return withCapitals( prose, start, end, found.toLowerCase(), use );
	}
	return /^\p{Lu}/u.test( found ) &&
		/^\p{Ll}+(?!\p{L})/u.test( use ) &&
		endsSentence( before( prose, start, 200 ) )
		? capitalize( use )
		: use;
}

/** Undefined if the text is right as it is. */
function advise(
	prose: string,
	match: Match,
	{ use, alternatives = [], note }: Pattern,
	matchCase: boolean
): Hit | undefined {
	const { start, end, groups } = match;
	const found = prose.slice( start, end );
	const templates = [ use ?? '', ...alternatives ].filter( Boolean );
	const choices = templates.map( ( template ) => fill( template, groups ) );
	const cased = matchCase
		? choices
		: templates.map( ( template ) => inItsCase( prose, match, template ) );
	if ( [ ...choices, ...cased ].includes( found ) ) {
		return undefined;
	}
	const isWords = [ found, ...cased ].every( ( text ) =>
		/^\p{L}/u.test( text )
	);
	// A fix to a part of a file's name would break it.
	const fitting = ! cutsIdentifier( prose, start, end )
		? cased.filter(
				( choice ) => ! isWords || fitIn( prose, start, end, choice )
		  )
		: [];
	const replacement =
		use && fitting[ 0 ] === cased[ 0 ] ? fitting.shift() : undefined;
	const shown = choices.map( visible ).filter( Boolean );
	let message = shown.length
		? sprintf(
				/* translators: %s: The word to use. */
				__( 'Use “%s”.', 'editor-guidelines' ),
				shown.join( __( '” or “', 'editor-guidelines' ) )
		  )
		: avoidWord( visible( found ) );
	if ( ( shown[ 0 ] ?? '' ) === visible( found ) ) {
		message = __( 'Change the spacing here.', 'editor-guidelines' );
	}
	return {
		message,
		note: note?.trim(),
		replacement,
		alternatives: fitting.length ? fitting : undefined,
		isWords,
		values: { use: cased, found: [ found.replaceAll( MASK, '' ) ] },
	};
}

interface Fields extends Action {
	patterns: Pattern[];
	match_case?: boolean;
	except?: string[];
	no_overlap?: boolean;
	scope?: string[];
	exceptions?: string[];
}

/** Text that a regular expression finds. */
export const pattern: CheckType< Fields > = ( check ) => {
	const { patterns, match_case: matchCase = false } = check;
	const exceptions = exceptionsOf( check );
	const expressions = patterns.map( ( { find } ) =>
		compile( find, matchCase )
	);

	/** With `no_overlap`, the rows are as the alternatives of one expression. */
	function matchesIn( text: string ): Array< [ Pattern, Match ] > {
		const all: Array< [ Pattern, Match ] > = [];
		patterns.forEach( ( row, place ) => {
			for ( const match of expressions[ place ].matches( text ) ) {
				all.push( [ row, match ] );
			}
		} );
		let reached = 0;
		return check.no_overlap
			? all
					.sort( ( a, b ) => a[ 1 ].start - b[ 1 ].start )
					.filter( ( [ , { start, end } ] ) => {
						const isFree = start >= reached;
						reached = isFree ? end : reached;
						return isFree;
					} )
			: all;
	}

	function findIn( subject: Subject, [ run, at, text ]: Stretch ): Hit[] {
		const { prose } = subject.runs[ run ];
		return matchesIn( text ).flatMap( ( [ row, match ] ) => {
			const [ start, end ] = [ at + match.start, at + match.end ];
			const found = prose.slice( start, end );
			if (
				exceptions.cover( prose, start, end ) ||
				( row.unless &&
					compile( row.unless, matchCase ).matches( found ).length )
			) {
				return [];
			}
			const advice = advise(
				prose,
				{ ...match, start, end },
				row,
				matchCase
			);
			const hit = hitAt( subject, run, start, end, '' );
			return advice ? act( check, prose, { ...hit, ...advice } ) : [];
		} );
	}

	return {
		find: ( subject ) =>
			stretchesOf( subject, check.scope ).flatMap( ( stretch ) =>
				findIn( subject, stretch )
			),
	};
};
