/** Vale's `existence` and `substitution`, as terms where that means the same, and otherwise as patterns. */
import { __, sprintf } from '@wordpress/i18n';
import { actionOf, isOn, listOf, messageOf, pairsOf, scopeOf } from './fields';
import type { ValeRule } from './fields';
import { mayMatch } from './may-match';
import { phrasesOf, termsOf } from './phrases';

/** What a rule's reader needs besides the rule. */
export interface Reading {
	/** The rule's own, and the vocabulary's. */
	exceptions: string[];
	/** Whether both engines can run it. If not, the admin is told. */
	canRun: ( expression: string, token?: string ) => boolean;
}

interface Row {
	token: string;
	choices: string[];
}

/** Tokens are joined up to this length, as one long expression is quicker than many short ones. */
const JOINED = 2000;
const SUMMARY = 20000;

export const bounded = ( rule: ValeRule, source: string ) =>
	isOn( rule.nonword ) ? `(?:${ source })` : `\\b(?:${ source })\\b`;

const byLine = ( source: string ) =>
	/(?<![\\[])[$^]/.test( source ) ? `(?m)${ source }` : source;

const advice = ( [ use, ...others ]: string[] ) => ( {
	use,
	alternatives: others.length ? others.slice( 0, 10 ) : undefined,
} );

function asTerms( rule: ValeRule, rows: Row[], { exceptions }: Reading ) {
	const isExact = ! isOn( rule.ignorecase );
	const spelt = rows.map( ( { token } ) => termsOf( token ) );
	if (
		isOn( rule.nonword ) ||
		scopeOf( rule ) ||
		actionOf( rule ).edit ||
		spelt.includes( undefined ) ||
		rows.some( ( { choices } ) =>
			choices.some( ( use ) => /\$\d/.test( use ) || use.length > 200 )
		)
	) {
		return undefined;
	}
	const terms = new Map(
		rows
			.flatMap( ( { choices }, place ) =>
				spelt[ place ]!.map( ( avoid ) => ( {
					avoid,
					...advice( choices ),
					match_case: isExact || undefined,
				} ) )
			)
			.map( ( term ) => [
				isExact ? term.avoid : term.avoid.toLowerCase(),
				term,
			] )
	);
	// A term cannot say that only one of its spellings is right, or that an expression around it is.
	const all = [ ...terms.keys() ].join( '\n' );
	const phrases = exceptions.filter( ( item ) => / |\\s/.test( item ) );
	if (
		phrases.some( ( phrase ) => ! termsOf( phrase ) ) ||
		exceptions.some( ( item ) => mayMatch( `\\b(?:${ item })\\b`, all ) )
	) {
		return undefined;
	}
	const words = new Set( all.toLowerCase().split( /[^\p{L}\p{N}]+/u ) );
	const except = phrases
		.flatMap( ( phrase ) => termsOf( phrase )! )
		.filter( ( phrase ) =>
			phrase
				.toLowerCase()
				.split( /[^\p{L}\p{N}]+/u )
				.some( ( word ) => words.has( word ) )
		);
	return {
		type: 'terms',
		terms: [ ...terms.values() ],
		literal: true,
		except: except.length ? except : undefined,
		remove: actionOf( rule ).remove,
	};
}

/** A few things that an expression finds, in quotation marks. Empty if no word of it can be spelt out. */
function examplesOf( token: string ): string {
	return phrasesOf( token, true )!
		.map( ( phrase ) =>
			phrase.replace( /…+/g, '…' ).replace( / +/g, ' ' ).trim()
		)
		.filter( ( phrase ) => /\p{L}{2}/u.test( phrase ) )
		.slice( 0, 4 )
		.map( ( phrase ) => `“${ phrase }”` )
		.join( ', ' );
}

/** What AI tools are told, in place of expressions. */
export function summaryOf( message: string, details: string[] = [] ): string {
	const text = [
		message.replace( /\{(found|use|count)\}/g, '…' ),
		...details,
	]
		.filter( Boolean )
		.join( ' ' );
	return text.length > SUMMARY
		? text.slice( 0, text.lastIndexOf( ' ', SUMMARY ) )
		: text;
}

function asPatterns( rule: ValeRule, reading: Reading, patterns: object[] ) {
	const { choices, ...action } = actionOf( rule );
	return {
		type: 'pattern',
		patterns,
		no_overlap: patterns.length > 1 || undefined,
		match_case: ! isOn( rule.ignorecase ),
		scope: scopeOf( rule ),
		exceptions: reading.exceptions,
		...( ( ! action.edit || reading.canRun( action.edit ) ) && action ),
	};
}

export function existence( rule: ValeRule, reading: Reading ) {
	const raw = listOf( rule.raw ).join( '' );
	const given = listOf( rule.tokens ).filter( ( token ) => token.trim() );
	const around = ( source: string ) =>
		isOn( rule.append ) ? source + raw : raw + source;
	const whole = ( source: string ) =>
		byLine( around( bounded( rule, source ) ) );
	const tokens = given.filter( ( token ) =>
		reading.canRun( whole( token ), token )
	);
	const message = messageOf( rule, [ 'found' ] );
	// A replacement that is itself one of the tokens would only be found again.
	const choices = ( actionOf( rule ).choices ?? [] ).filter(
		( choice ) => ! tokens.includes( choice )
	);
	const rows = tokens.map( ( token ) => ( { token, choices } ) );
	const terms = ! raw && rows.length > 0 && asTerms( rule, rows, reading );
	if ( terms ) {
		return { ...terms, message };
	}

	const joined: string[] = [];
	for ( const token of tokens ) {
		const last = joined[ joined.length - 1 ];
		// Joining would change the number of a group, or the reach of a flag.
		if (
			last &&
			( last + token + raw ).length < JOINED &&
			! /\\\d|\(\?[a-z-]+\)/.test( last + token )
		) {
			joined[ joined.length - 1 ] += `|${ token }`;
		} else {
			joined.push( token );
		}
	}
	const sources = given.length
		? joined.map( whole )
		: [ raw ]
				.filter( ( item ) => item && reading.canRun( item ) )
				.map( byLine );
	const examples = ( given.length ? tokens : [ '' ] )
		.slice( 0, raw ? 3 : undefined )
		.map( ( token ) => examplesOf( around( `(?:${ token })` ) ) )
		.filter( Boolean )
		.join( ', ' );
	return (
		sources.length > 0 && {
			...asPatterns(
				rule,
				reading,
				sources.map( ( find ) => ( { find, ...advice( choices ) } ) )
			),
			message,
			summary: summaryOf( message, [
				examples &&
					sprintf(
						/* translators: %s: Words in quotation marks. */
						__(
							'This is about wording such as %s.',
							'editor-guidelines'
						),
						examples
					),
			] ),
		}
	);
}

const NUMBER = /(?:\\d|\[0-9\])(?:\+|\{[\d,]+\})?/.source;
const GAP = /(?:(?: |\\s)[?*+]?)?/.source;
const AMONG_NUMBERS = new RegExp(
	`^(${ NUMBER }${ GAP })?([^()|]+?)(${ GAP }${ NUMBER })?$`
);

/** A swap such as `\d+ x \d+: ×` means only the sign, and as a fix it would take the writer's numbers too. */
function keepNumbers( row: Row ): Row {
	const [ , lead, middle, trail ] = AMONG_NUMBERS.exec( row.token ) ?? [];
	if (
		! ( lead || trail ) ||
		! /^[\p{L}%/-]+$/u.test( middle ) ||
		row.choices.some( ( choice ) => /\d/.test( choice ) )
	) {
		return row;
	}
	return {
		token: `(${ lead ?? '' })${ middle }(${ trail ?? '' })`,
		choices: row.choices.map(
			( choice ) => `$1${ choice.replaceAll( '$', '$$$$' ) }$2`
		),
	};
}

export function substitution( rule: ValeRule, reading: Reading ) {
	const whole = ( token: string ) => byLine( bounded( rule, token ) );
	const rows = pairsOf( rule.swap )
		.filter( ( [ token ] ) => reading.canRun( whole( token ), token ) )
		.map( ( [ token, value ] ) => ( {
			token,
			choices: value
				.replace( /\$\{(\d)\}/g, '$$$1' )
				.split( /(?<!\\)\|/ )
				.map( ( choice ) => choice.replaceAll( '\\|', '|' ) )
				.filter( Boolean ),
		} ) )
		.map( keepNumbers );
	if ( ! rows.length ) {
		return false;
	}
	const message = messageOf( rule, [ 'use', 'found' ] );
	const terms = asTerms( rule, rows, reading );
	return terms
		? { ...terms, message }
		: {
				...asPatterns(
					rule,
					reading,
					[ ...rows ]
						.sort( ( a, b ) => b.token.length - a.token.length )
						.map( ( { token, choices } ) => ( {
							find: whole( token ),
							...advice( choices ),
						} ) )
				),
				message,
				summary: summaryOf(
					/\{use\}/.test( message ) ? '' : message,
					rows.map( ( { token, choices } ) =>
						sprintf(
							/* translators: 1: The words to use. 2: The words to avoid, in quotation marks. */
							__( 'Use “%1$s”, not %2$s.', 'editor-guidelines' ),
							choices.join( '” / “' ).replace( /\$\d/g, '…' ),
							examplesOf( token ) ||
								__( 'another form of it', 'editor-guidelines' )
						)
					)
				),
		  };
}
