/** Acronyms that are not spelled out where a post first uses them. Mirrors Acronyms.php. */
import data from '../../../includes/Checks/Mechanics/rules.json';
import { describeDeclared } from '../declarations';
import { checksQuotations, rangesIn } from '../quoted';
import { hitAt } from '../rule';
import type { CheckType, Hit } from '../rule';
import type { Subject } from '../subject';
import { outsideIdentifiers } from '../text/identifiers';
import { elementsIn } from '../text/markup';
import { touches } from '../text/ranges';
import { exceptionsOf } from '../text/exceptions';
import { before } from '../text/words';
import type { Mechanics } from '../types/mechanics';
import { isEnglishWord, isInEnglish } from './english';

/** An acronym, and its hit unless it is explained there. */
type Use = [ string, Hit? ];

/** Not part of a code, a Roman numeral or a run of capitals. */
const ACRONYM =
	/(?<![\p{L}\p{N}&]|[A-Z]{2} )(?![IVX]+(?![A-Za-z]))([A-Z]{3,6})s?(?![\p{L}\p{N}&]|[ -][0-9]| [A-Z]{2}|['’][A-Z])/gu;
const NAME =
	/\b[A-Z][a-z]+(?:,?[ \n-](?:(?:of|for|and|the|on|in|to|&) ){0,2}[A-Z][a-z]+){1,7}/g;
const EXPLAINED_BEFORE =
	/(?:\p{L}[”"’]?[ \n]\((?:the |or )?|, or |(?:known as|called) (?:the |an? )?)[“"]?$/u;
const EXPLAINED_AFTER =
	/^[”"]?(?:[ \n]\((?:\p{L}[\p{L}'’,-]*[ \n])+\p{L}|,? (?:which )?(?:stands for|is short for|short for|means)|, or )/u;

const familiar = new Set( data.familiar.split( ' ' ) );

/** What the names in a text could be shortened to, with and without their small words. */
const initialsIn = ( prose: string ): string[] =>
	( prose.match( NAME ) ?? [] ).flatMap( ( name ) => [
		name.replace( /[^A-Z]/g, '' ),
		name.replace( /\B[a-z]|[^A-Za-z]/g, '' ).toUpperCase(),
	] );

/** Whether words in a row start with its letters, as "content management system" does for "CMS". */
const isSpelledIn = ( prose: string, acronym: string ): boolean =>
	new RegExp(
		`(?<![a-z])${ [ ...acronym ].join(
			'[a-z]{2,20}[ \\n-](?:(?:of|for|and|the) )?'
		) }[a-z]{2}`,
		'i'
	).test( prose );

export const acronyms: CheckType< Mechanics, Use[] > = ( check, block ) => {
	const exceptions = exceptionsOf( check );
	const message = describeDeclared( check );

	function usesIn( subject: Subject, run: number ): Use[] {
		const { prose, tag } = subject.runs[ run ];
		const uses = initialsIn( prose ).map( ( letters ): Use => [ letters ] );
		const found = [ ...prose.matchAll( ACRONYM ) ]
			.filter(
				( [ , letters ] ) =>
					! familiar.has( letters ) &&
					! isEnglishWord( letters.toLowerCase() )
			)
			.map( ( { 1: letters, 0: whole, index } ) => [
				index,
				index + whole.length,
				letters,
			] ) as Array< [ number, number, string ] >;
		if ( ! found.length || ! isInEnglish( prose ) ) {
			return uses;
		}
		const quoted = rangesIn( subject, run );
		const marked = new Set(
			elementsIn( subject, run ).flatMap( ( element ) =>
				element.tag === 'abbr' ? element.start : []
			)
		);
		const spelled: Record< string, boolean | undefined > = {};
		const seen = new Set< string >();
		for ( const [ start, end, letters ] of outsideIdentifiers(
			prose,
			found
		) ) {
			if (
				seen.has( letters ) ||
				exceptions.cover( prose, start, end )
			) {
				continue;
			}
			const isQuoted = touches( quoted, start, end );
			if (
				EXPLAINED_BEFORE.test( before( prose, start, 40 ) ) ||
				EXPLAINED_AFTER.test( prose.slice( end, end + 80 ) ) ||
				marked.has( start ) ||
				( spelled[ letters ] ??= isSpelledIn( prose, letters ) )
			) {
				seen.add( letters );
				uses.push( [ letters ] );
			} else if (
				// A heading has no room for it, so the text below may explain.
				! /^h[1-6]$/.test( tag ) &&
				( ! isQuoted || checksQuotations( check, block ) )
			) {
				seen.add( letters );
				const hit = hitAt( subject, run, start, end, message );
				uses.push( [ letters, { ...hit, isQuoted } ] );
			}
		}
		return uses;
	}

	return {
		measure: ( subject, applies ) =>
			subject.runs
				.flatMap( ( _, run ) => usesIn( subject, run ) )
				.filter( ( [ , hit ] ) => applies || ! hit ),
		judge( measures ) {
			const known = new Set< string >();
			const hits: Array< [ number, Hit ] > = [];
			for ( const [ place, uses ] of measures ) {
				for ( const [ letters, hit ] of uses ) {
					if ( hit && ! known.has( letters ) ) {
						hits.push( [ place, hit ] );
					}
					known.add( letters );
					// A name may have one more capital before it: "The", or its sentence's first word.
					known.add( hit ? letters : letters.slice( 1 ) );
				}
			}
			return hits;
		},
	};
};
