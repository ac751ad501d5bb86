/** Makes a check of one Vale rule. */
import { __, sprintf } from '@wordpress/i18n';
import { compile } from '../../checks/text/expression';
import {
	actionOf,
	isOn,
	listOf,
	messageOf,
	pairsOf,
	scopeOf,
	textOf,
	wholeNumber,
} from './fields';
import type { ValeRule } from './fields';
import { bounded, existence, substitution, summaryOf } from './wording';
import type { Reading } from './wording';

/** False if nothing of the rule can run. */
type Reader = ( rule: ValeRule, reading: Reading ) => object | false;

function common( rule: ValeRule, ...places: string[] ) {
	const message = messageOf( rule, places );
	return {
		type: rule.extends,
		message,
		summary: summaryOf( message, [
			scopeOf( rule )?.every( ( part ) => /^heading/.test( part ) )
				? __( 'This is about headings.', 'editor-guidelines' )
				: '',
		] ),
		scope: scopeOf( rule ),
	};
}

const READERS: Record< string, Reader > = {
	existence,
	substitution,
	occurrence( rule, { canRun } ) {
		const [ min, max ] = [ rule.min, rule.max ].map( wholeNumber );
		return (
			!! ( min ?? max ) &&
			canRun( textOf( rule.token ) ) && {
				...common( rule, 'count' ),
				find: rule.token,
				match_case: ! isOn( rule.ignorecase ),
				min,
				max,
			}
		);
	},
	repetition( rule, { canRun, exceptions } ) {
		const find = listOf( rule.tokens ).join( '|' );
		return (
			canRun( find ) && {
				...common( rule, 'use' ),
				summary: undefined,
				find,
				match_case: ! isOn( rule.ignorecase ),
				letters_only: isOn( rule.alpha ),
				max: wholeNumber( rule.max ),
				exceptions,
			}
		);
	},
	consistency( rule, { canRun } ) {
		const given = pairsOf( rule.either ).filter( ( pair ) =>
			pair.every( ( side ) => canRun( side ) )
		);
		const check = common( rule, 'found' );
		return (
			given.length > 0 && {
				...check,
				pairs: given.map( ( [ one, other ] ) => ( {
					one: bounded( rule, one ),
					other: bounded( rule, other ),
				} ) ),
				match_case: ! isOn( rule.ignorecase ),
				summary: summaryOf(
					check.message,
					given
						.filter( ( pair ) => ! /[\\([?*+]/.test( pair.join() ) )
						.map( ( [ one, other ] ) =>
							sprintf(
								/* translators: 1: A spelling. 2: Another. */
								__(
									'Keep to either “%1$s” or “%2$s”.',
									'editor-guidelines'
								),
								one,
								other
							)
						)
				),
			}
		);
	},
	conditional: ( rule, { canRun, exceptions } ) =>
		canRun( textOf( rule.first ) ) &&
		canRun( textOf( rule.second ) ) && {
			...common( rule, 'found' ),
			find: rule.first,
			needs: rule.second,
			exceptions,
		},
	capitalization( rule, { canRun, exceptions } ) {
		const match = textOf( rule.match );
		const style = /^\$(title|sentence|lower|upper)$/.exec( match )?.[ 1 ];
		const prefix = textOf( rule.prefix );
		return (
			( !! style || canRun( match ) ) && {
				...common( rule, 'found', 'use' ),
				style:
					style === 'title' && rule.style === 'Chicago'
						? 'chicago'
						: style ?? 'pattern',
				find: style ? undefined : match,
				threshold:
					Math.round( Number( rule.threshold ) * 100 ) || undefined,
				indicators: listOf( rule.indicators ),
				prefix: prefix && canRun( prefix ) ? prefix : undefined,
				fix: !! actionOf( rule ).choices || undefined,
				exceptions,
			}
		);
	},
};

function whyNot( type: string ): string {
	switch ( type ) {
		case 'spelling':
			return __( 'it needs a spelling dictionary.', 'editor-guidelines' );
		case 'sequence':
			return __(
				'it needs each word’s part of speech.',
				'editor-guidelines'
			);
		case 'script':
			return __(
				'it is a program, and nothing in a file is run.',
				'editor-guidelines'
			);
		default:
			return sprintf(
				/* translators: %s: A type of Vale rule, such as "metric". */
				__(
					'rules of the type “%s” are not supported.',
					'editor-guidelines'
				),
				type
			);
	}
}

/** Throws, with the reason, if it has to be left out. `accepted` is the project's vocabulary. */
export function toCheck(
	name: string,
	rule: ValeRule,
	accepted: string[],
	warnings: string[]
): object {
	const type = textOf( rule.extends );
	if ( ! Object.hasOwn( READERS, type ) ) {
		throw new Error( whyNot( type ) );
	}
	const faults: string[] = [];
	function canRun( expression: string, token = expression ): boolean {
		try {
			return (
				!! token && !! compile( expression, ! isOn( rule.ignorecase ) )
			);
		} catch ( error ) {
			faults.push(
				`“${ token.replace( /^(.{60}).+/su, '$1…' ) }”: ${
					( error as Error ).message
				}`
			);
			return false;
		}
	}
	const usesVocabulary =
		( rule.vocab === undefined || isOn( rule.vocab ) ) &&
		! ( rule.extends === 'existence' && isOn( rule.nonword ) );
	const exceptions = [
		...listOf( rule.exceptions ).filter( ( item ) => canRun( item ) ),
		...( usesVocabulary ? accepted : [] ),
	];
	const check = READERS[ type ]( rule, { exceptions, canRun } );
	if ( ! check ) {
		throw new Error(
			faults[ 0 ] ??
				__( 'it does not say what to look for.', 'editor-guidelines' )
		);
	}
	for ( const fault of faults ) {
		warnings.push(
			sprintf(
				/* translators: 1: A rule's name. 2: An expression, and what is wrong with it. */
				__( '%1$s came in without %2$s', 'editor-guidelines' ),
				name,
				fault
			)
		);
	}
	const link = textOf( rule.link ).trim();
	return Object.fromEntries(
		Object.entries< unknown >( {
			name,
			...check,
			link: /^https?:\/\/\S{1,490}$/i.test( link ) ? link : undefined,
			quotations: 'check',
		} ).filter(
			( [ , value ] ) =>
				value !== undefined && ( value as string ).length !== 0
		)
	);
}
