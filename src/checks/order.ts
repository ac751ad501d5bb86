/** Settles which findings of one block are kept, and their order. Mirrors Order.php. */
import type { Rule } from './check-types';
import type { Mark } from './finding';
import type { Hit } from './rule';

export interface RuleHit {
	rule: Rule;
	hit: Hit;
}

export const LEVELS = [ 'suggestion', 'warning', 'required' ] as const;

const size = ( { hit }: RuleHit ): number => [ ...( hit.text ?? '' ) ].length;
const seriousness = ( { rule, hit }: RuleHit ): number =>
	hit.isCorrect ? -1 : LEVELS.indexOf( rule.check.level ?? 'warning' );

export const overlap = ( a: Mark, b: Mark ): boolean =>
	a.run === b.run &&
	Number( a.start ) < Number( b.end ) &&
	Number( b.start ) < Number( a.end );

/** Where terms overlap, the longest wins, even across checks that are not `literal`; then the more serious, then the first. */
export function keepLongestTerms( found: RuleHit[] ): RuleHit[] {
	const isTerm = ( { rule }: RuleHit ): boolean =>
		rule.check.type === 'terms';
	const winners = new Set< RuleHit >();
	// The offsets that winners cover: by run, for each literal check and for all the others together.
	const covered = new Map< Rule | null, Array< Set< number > > >();
	for ( const term of found
		.filter( isTerm )
		.sort(
			( a, b ) =>
				size( b ) - size( a ) || seriousness( b ) - seriousness( a )
		) ) {
		const { run = 0, start = 0, end = 0 } = term.hit;
		const among = term.rule.check.literal ? term.rule : null;
		const runs = covered.get( among ) ?? [];
		covered.set( among, runs );
		const taken = ( runs[ run ] ??= new Set() );
		// A longer term cannot lie inside a shorter one, so any overlap covers one of this one's ends.
		if ( ! taken.has( start ) && ! taken.has( end - 1 ) ) {
			winners.add( term );
			for ( let offset = start; offset < end; offset++ ) {
				taken.add( offset );
			}
		}
	}
	return found.filter(
		( item ) =>
			! isTerm( item ) || ( winners.has( item ) && ! item.hit.isCorrect )
	);
}

export function byPosition( found: RuleHit[] ): RuleHit[] {
	return [ ...found ].sort(
		( { hit: a }, { hit: b } ) =>
			( a.run ?? -1 ) - ( b.run ?? -1 ) ||
			( a.start ?? 0 ) - ( b.start ?? 0 )
	);
}
