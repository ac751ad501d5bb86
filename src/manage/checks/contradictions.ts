/** Finds checks that a writer cannot meet together. */
import { __, sprintf } from '@wordpress/i18n';
import { withDefaults } from '../../checks/declarations';
import { describeCheck } from '../../checks/descriptions';
import { key } from '../../checks/text/words';
import { isBlockId } from '../../guidelines/entries';
import type { Entries, Term } from '../../guidelines/types';
import { overlap } from './overlap';
import type { Lineage, Placed } from './overlap';

export interface Contradiction {
	message: string;
	between: [ Placed, Placed ];
}

type Meet = ( a: Placed, b: Placed ) => boolean;

/** What a check with a `style` or with bounds judges. Only checks of the same thing can disagree. */
function subjectOf( { id, check }: Placed ): string | undefined {
	// Under a category these count in the whole post, and under a block in that block.
	const counted = isBlockId( id ) ? id : '';
	const subjects: Record< string, unknown[] > = {
		mechanics: [ check.rule ],
		case: [],
		length: [ counted, check.unit ],
		count: [ counted ],
		post_field: [ check.field ],
		occurrence: [ counted, check.find, check.scope, !! check.match_case ],
	};
	return Object.hasOwn( subjects, check.type )
		? JSON.stringify( [ check.type, subjects[ check.type ] ] )
		: undefined;
}

function* amongSettings(
	all: Placed[],
	meet: Meet
): Generator< Contradiction > {
	const bySubject = new Map< string, Placed[] >();
	for ( const b of all ) {
		const subject = subjectOf( b );
		if ( ! subject ) {
			continue;
		}
		const earlier = bySubject.get( subject ) ?? [];
		for ( const a of earlier ) {
			const [ one, other ] = [ a.check, b.check ].map( withDefaults );
			const isAtOdds =
				one.style !== other.style ||
				Number( one.min ) > Number( other.max ) ||
				Number( other.min ) > Number( one.max );
			if ( isAtOdds && meet( a, b ) ) {
				yield {
					between: [ a, b ],
					message: sprintf(
						/* translators: 1: What a check asks for, as a sentence. 2: What another asks for. */
						__(
							'One check says: %1$s Another says: %2$s',
							'editor-guidelines'
						),
						describeCheck( a.id, one ),
						describeCheck( b.id, other )
					),
				};
			}
		}
		bySubject.set( subject, [ ...earlier, b ] );
	}
}

const offered = ( { use, alternatives = [] }: Term ): string[] =>
	use ? [ use, ...alternatives ] : [];

const isSame = ( a: string, b: string ): boolean =>
	key( a, true ) === key( b, true );

/** For a text that differs from the term only by case. A term leaves its own replacement alone, as in "wordpress" to "WordPress". */
const finds = ( term: Term, text: string ): boolean =>
	( ! term.match_case || isSame( term.avoid, text ) ) &&
	! offered( term ).some( ( use ) => isSame( use, text ) );

function twoReplacements( a: Term, b: Term ): string | undefined {
	const isOneWord =
		! a.match_case || ! b.match_case || isSame( a.avoid, b.avoid );
	const agree = offered( a ).some( ( one ) =>
		offered( b ).some( ( other ) => isSame( one, other ) )
	);
	return a.use && b.use && isOneWord && ! agree
		? sprintf(
				/* translators: 1: A word to avoid. 2: A replacement. 3: Another replacement. */
				__(
					'“%1$s” has two replacements: “%2$s” and “%3$s”.',
					'editor-guidelines'
				),
				a.avoid,
				a.use,
				b.use
		  )
		: undefined;
}

function bannedReplacement( term: Term, use: string, ban: Term ): string {
	const isCircle = offered( ban ).some(
		( back ) => key( back ) === key( term.avoid ) && finds( term, back )
	);
	return isCircle
		? sprintf(
				/* translators: 1: A word to avoid. 2: Another. */
				__(
					'“%1$s” and “%2$s” replace each other.',
					'editor-guidelines'
				),
				// In one order from either side, so that it is said once.
				...( [ term.avoid, ban.avoid ].sort() as [ string, string ] )
		  )
		: sprintf(
				/* translators: 1: A word to avoid. 2: Its replacement. */
				__(
					'“%1$s” is replaced with “%2$s”, which is also a word to avoid.',
					'editor-guidelines'
				),
				term.avoid,
				use
		  );
}

function* amongTerms( all: Placed[], meet: Meet ): Generator< Contradiction > {
	const index = new Map< string, Array< [ Placed, Term ] > >();
	for ( const list of all.filter(
		( { check } ) => check.type === 'terms'
	) ) {
		for ( const term of list.check.terms as Term[] ) {
			const word = key( term.avoid );
			if ( word && ! index.get( word )?.push( [ list, term ] ) ) {
				index.set( word, [ [ list, term ] ] );
			}
		}
	}
	for ( const namesakes of index.values() ) {
		for ( const [ place, [ list, term ] ] of namesakes.entries() ) {
			for ( const [ other, namesake ] of namesakes.slice( place + 1 ) ) {
				const message = twoReplacements( term, namesake );
				if ( message && meet( list, other ) ) {
					yield { message, between: [ list, other ] };
				}
			}
			for ( const use of offered( term ) ) {
				for ( const [ other, ban ] of index.get( key( use ) ) ?? [] ) {
					const except = ( other.check.except ?? [] ) as string[];
					if (
						finds( ban, use ) &&
						! except.some( ( name ) => isSame( name, use ) ) &&
						meet( list, other )
					) {
						yield {
							message: bannedReplacement( term, use, ban ),
							between: [ list, other ],
						};
					}
				}
			}
		}
	}
}

/** The first `limit` of those that have a check that `isWanted`. */
export function findContradictions(
	entries: Entries,
	lineage: Lineage,
	limit: number,
	isWanted: ( placed: Placed ) => boolean = () => true
): Contradiction[] {
	const all = [ ...entries ].flatMap( ( [ id, entry ] ) =>
		( entry.checks ?? [] )
			.filter( ( { off } ) => ! off )
			.map( ( check ) => ( { id, entry, check } ) )
	);
	const meet: Meet = ( a, b ) =>
		( isWanted( a ) || isWanted( b ) ) && overlap( a, b, lineage );
	const found = new Map< string, Contradiction >();
	for ( const among of [ amongSettings, amongTerms ] ) {
		for ( const one of among( all, meet ) ) {
			const ids = one.between.map( ( { id } ) => id ).sort();
			found.set( `${ ids } ${ one.message }`, one );
			if ( found.size >= limit ) {
				return [ ...found.values() ];
			}
		}
	}
	return [ ...found.values() ];
}
