/** Settles which findings of one block are kept, and their order. Mirrors Order.php. */
import type { Rule } from './check-types';
import type { Hit } from './rule';

export interface RuleHit {
	rule: Rule;
	hit: Hit;
}

export const LEVELS = [ 'suggestion', 'warning', 'required' ] as const;

const size = ( { hit }: RuleHit ): number => [ ...( hit.text ?? '' ) ].length;
const seriousness = ( { rule, hit }: RuleHit ): number =>
	hit.isCorrect ? -1 : LEVELS.indexOf( rule.check.level ?? 'warning' );

export const overlap = ( a: Hit, b: Hit ): boolean =>
	a.run === b.run &&
	Number( a.start ) < Number( b.end ) &&
	Number( b.start ) < Number( a.end );

/** Where terms overlap, the longest wins, even across checks that are not `literal`; then the more serious, then the first. */
export function keepLongestTerms( found: RuleHit[] ): RuleHit[] {
	const isTerm = ( { rule }: RuleHit ): boolean =>
		rule.check.type === 'terms';
	const winners: RuleHit[] = [];
	for ( const term of found
		.filter( isTerm )
		.sort(
			( a, b ) =>
				size( b ) - size( a ) || seriousness( b ) - seriousness( a )
		) ) {
		if (
			! winners.some(
				( { rule, hit } ) =>
					overlap( hit, term.hit ) &&
					( rule === term.rule ||
						! ( rule.check.literal || term.rule.check.literal ) )
			)
		) {
			winners.push( term );
		}
	}
	return found.filter(
		( item ) =>
			! isTerm( item ) ||
			( winners.includes( item ) && ! item.hit.isCorrect )
	);
}

export function byPosition( found: RuleHit[] ): RuleHit[] {
	return [ ...found ].sort(
		( { hit: a }, { hit: b } ) =>
			( a.run ?? -1 ) - ( b.run ?? -1 ) ||
			( a.start ?? 0 ) - ( b.start ?? 0 )
	);
}
