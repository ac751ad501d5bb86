/** Runs the rules of house style that are data. Mirrors Usage.php; docs/architecture.md has the format. */
import data from '../../../includes/Checks/Mechanics/rules.json';
import { declarationOf, describeDeclared } from '../declarations';
import { hitAt } from '../rule';
import type { CheckType, Hit } from '../rule';
import type { Subject } from '../subject';
import { outsideIdentifiers } from '../text/identifiers';
import { exceptionsOf } from '../text/exceptions';
import { before, capitalize } from '../text/words';
import type { Mechanics } from '../types/mechanics';
import { isInEnglish } from './english';

interface Conditions {
	needs?: string;
	unless?: Record< string, string >;
	unsure?: Record< string, string >;
}

interface Case extends Conditions {
	style?: string;
	find: string;
	use?: string;
}

interface Usage extends Conditions {
	cases: Case[];
	/** What a paragraph must have to be worth searching. */
	hint?: string;
	/** The elements that it does not hold in. */
	skips?: string[];
	showsWords?: boolean;
}

type Match = [ start: number, end: number, Case, Array< string | undefined > ];

/** In characters, how much of the text on each side of a match its conditions see. */
const REACH = 120;
const WORDS =
	/([\p{L}\p{M}\p{N}'’]{0,24}[.,:;!?”)]{0,2} ?)⟦([^⟧]*)⟧( ?[\p{L}\p{M}\p{N}'’]{0,24})/u;

const rules = data.rules as unknown as Record< string, Usage | undefined >;
const parts: Record< string, string > = data.parts;
const expressions = new Map< string, RegExp >();

const FILTERS: Record< string, ( text: string ) => string | undefined > = {
	lower: ( text ) => text.toLowerCase(),
	upper: ( text ) => text.toUpperCase(),
	capitalized: capitalize,
	spaced: ( text ) => ( text === '\xA0' ? text : ' ' ),
	spelled: ( text ) => data.spelled.split( ' ' )[ Number( text ) ],
};

const expand = ( source: string ): string =>
	source.replace( /\{([a-z]{2,})\}/g, ( _, name ) =>
		expand( parts[ name ] )
	);

/** These are ours and their cost is bounded, so they do without what an admin's pattern needs to be safe. */
function expressionOf( source: string ): RegExp {
	const expression =
		expressions.get( source ) ??
		new RegExp(
			expand( source.replace( '(?i)', '' ) ),
			source.startsWith( '(?i)' ) ? 'giu' : 'gu'
		);
	expressions.set( source, expression );
	return expression;
}

const anyIn = (
	context: string,
	sources: Record< string, string > = {}
): boolean =>
	Object.values( sources ).some(
		( source ) => context.search( expressionOf( source ) ) >= 0
	);

const allows = ( { needs, unless }: Conditions, context: string ): boolean =>
	( ! needs || anyIn( context, { needs } ) ) && ! anyIn( context, unless );

/** The match between ⟦ and ⟧, in the text around it, with every space a plain one. */
function contextOf( prose: string, start: number, end: number ): string {
	const lead = [ ...before( prose, start, 2 * REACH ) ].slice( -REACH );
	const trail = [ ...prose.slice( end, end + 2 * REACH ) ].slice( 0, REACH );
	const context = [ ...lead, '⟦', prose.slice( start, end ), '⟧', ...trail ];
	return context.join( '' ).replace( /[\n\xA0\u2009\u200A\u202F]/g, ' ' );
}

/** Undefined if a filter has no answer. */
function fill( use: string, groups: Match[ 3 ] ): string | undefined {
	let isWhole = true;
	const filled = use.replace( /\{(\d)([|a-z]*)\}/g, ( _, group, names ) => {
		let text: string | undefined = groups[ group ] ?? '';
		for ( const name of names.split( '|' ).slice( 1 ) ) {
			text = text === undefined ? text : FILTERS[ name ]( text );
		}
		isWhole &&= text !== undefined;
		return text ?? '';
	} );
	return isWhole ? filled : undefined;
}

export const usage: CheckType< Mechanics > = ( check ) => {
	const rule = rules[ check.rule ] ?? { cases: [] };
	const cases = rule.cases.filter(
		( { style } ) => ! style || style === check.style
	);
	const isForEnglish = declarationOf( check.type ).rules?.[ check.rule ]
		?.english;
	const exceptions = exceptionsOf( check );
	const message = describeDeclared( check );

	function judge(
		subject: Subject,
		run: number,
		[ start, end, way, groups ]: Match
	): Hit | undefined {
		const { prose } = subject.runs[ run ];
		const context = contextOf( prose, start, end );
		const use = way.use === undefined ? way.use : fill( way.use, groups );
		if (
			( use !== undefined && context.includes( `⟦${ use }⟧` ) ) ||
			Number( groups[ 1 ] ) >= ( check.below ?? NaN ) ||
			! allows( rule, context ) ||
			! allows( way, context )
		) {
			return undefined;
		}
		const hit = hitAt( subject, run, start, end, message );
		// A mark or a space alone would not tell a writer which one is meant.
		const [ , lead = '', found = hit.text, trail = '' ] =
			( rule.showsWords && WORDS.exec( context ) ) || [];
		hit.text = lead + found + trail;
		hit.identity = `${ check.rule }|${ hit.text }`;
		if (
			use !== undefined &&
			! anyIn( context, rule.unsure ) &&
			! anyIn( context, way.unsure )
		) {
			hit.replacement = lead + use + trail;
			hit.changes = rule.showsWords ? [ [ start, end, use ] ] : undefined;
		}
		return hit;
	}

	function findIn( subject: Subject, run: number ): Hit[] {
		const { prose, tag } = subject.runs[ run ];
		if (
			rule.skips?.includes( tag || ( subject.field ?? '' ) ) ||
			( rule.hint && prose.search( expressionOf( rule.hint ) ) < 0 )
		) {
			return [];
		}
		// A search is quicker than `matchAll`, which copies its expression.
		const matches = cases
			.filter( ( way ) => prose.search( expressionOf( way.find ) ) >= 0 )
			.flatMap( ( way ) =>
				[ ...prose.matchAll( expressionOf( way.find ) ) ].map(
					( found ): Match => [
						found.index,
						found.index + found[ 0 ].length,
						way,
						found,
					]
				)
			)
			.sort( ( a, b ) => a[ 0 ] - b[ 0 ] );
		const found: Array< [ number, number, Hit ] > = [];
		let taken = 0;
		for ( const match of matches ) {
			const [ start, end ] = match;
			const hit = start >= taken && judge( subject, run, match );
			if ( hit ) {
				taken = end;
				found.push( [ start, end, hit ] );
			}
		}
		if ( ! found.length || ( isForEnglish && ! isInEnglish( prose ) ) ) {
			return [];
		}
		return outsideIdentifiers( prose, found ).flatMap(
			( [ start, end, hit ] ) =>
				exceptions.cover( prose, start, end ) ? [] : hit
		);
	}

	return {
		find: ( subject ) =>
			subject.runs.flatMap( ( _, run ) => findIn( subject, run ) ),
	};
};
