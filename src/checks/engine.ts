/** Checks a post against the guidelines. Mirrors Engine.php; test/vectors holds the two to the same findings. */
import { rulesOf } from './check-types';
import type { Rule } from './check-types';
import { contain } from './extensions';
import { toFound } from './finding';
import type { Found } from './finding';
import { byPosition, keepLongestTerms } from './order';
import type { RuleHit } from './order';
import { applies } from './placed-check';
import type { PlacedCheck } from './placed-check';
import { sortOutQuoted } from './quoted';
import type { Facts } from './rule';
import { isSameList } from './same-list';
import type { Subject } from './subject';
import { spellingsIn, tally } from './text/spellings';
import type { Spellings } from './text/spellings';
import { Stop, attempt } from './unfinished';

/** All that is known of a subject by itself. */
interface Examined {
	subject: Subject;
	hits: RuleHit[];
	measures: unknown[];
	spellings: string[];
	/** The rules that had been stopped before it, and by its end. They go no further down the post. */
	skipped: Rule[];
	stopped: Rule[];
	/** Kept if the rest of the post has no bearing on them. */
	found?: Found[];
}

function settle( hits: RuleHit[], spellings: Spellings ): RuleHit[] {
	return hits.flatMap( ( item ) => {
		const { rule, hit } = item;
		if ( ! hit.settle ) {
			return item;
		}
		const outcome = contain( rule.check, () => hit.settle?.( spellings ) );
		return outcome ? { rule, hit: { ...hit, ...outcome } } : [];
	} );
}

export class Engine {
	private local: Rule[];
	private postWide: Rule[];
	private known = new WeakMap< Subject, Examined >();

	/** `isWholePost` is false for a pattern or a template, which post-wide checks would misjudge. */
	constructor( checks: PlacedCheck[], isWholePost: boolean ) {
		const rules = rulesOf( checks );
		this.local = rules.filter( ( rule ) => rule.find );
		this.postWide = rules.filter( ( rule ) => isWholePost && rule.judge );
	}

	/**
	 * Gives a list for each subject, and then one for the post as a whole. Only new subjects are examined, and
	 * after each `goOn` is asked: if it says no, there is no result.
	 */
	check(
		subjects: Subject[],
		facts: Facts,
		goOn: () => boolean
	): Found[][] | undefined {
		const all: Examined[] = [];
		for ( const subject of subjects ) {
			const skipped = all.at( -1 )?.stopped ?? [];
			let examined = this.known.get( subject );
			if ( ! examined || ! isSameList( examined.skipped, skipped ) ) {
				examined = this.examine( subject, skipped );
				this.known.set( subject, examined );
				if ( ! goOn() ) {
					return undefined;
				}
			}
			all.push( examined );
		}

		const judged = this.judge( all, facts );
		const spellings = tally( all.flatMap( ( one ) => one.spellings ) );
		const inSubjects = all.map( ( examined, place ) => {
			const { subject, hits } = examined;
			const more = judged.get( place );
			if ( examined.found && ! more ) {
				return examined.found;
			}
			const where = { block: subject.name, field: subject.field };
			const found = settle(
				more ? byPosition( [ ...hits, ...more ] ) : hits,
				spellings
			).map( ( item ) => toFound( item, where, subject ) );
			if ( ! more && ! hits.some( ( { hit } ) => hit.settle ) ) {
				examined.found = found;
			}
			return found;
		} );
		const inPost = ( judged.get( null ) ?? [] ).map( ( item ) => {
			const block = item.hit.field ? null : item.rule.block;
			const field = block ? undefined : item.hit.field ?? 'content';
			return toFound( item, { block, field } );
		} );
		return [ ...inSubjects, inPost ];
	}

	private examine( subject: Subject, skipped: Rule[] ): Examined {
		const stopped = [ ...skipped ];
		function run< Result >( rule: Rule, step: () => Result ) {
			const result = skipped.includes( rule )
				? undefined
				: attempt( rule.check, step );
			if ( result instanceof Stop ) {
				stopped.push( rule );
			}
			return result;
		}

		const hits: RuleHit[] = [];
		for ( const rule of this.local ) {
			const result =
				applies( rule, subject ) &&
				run( rule, () => rule.find?.( subject ) );
			const own = result instanceof Stop ? [ result.hit ] : result || [];
			own.forEach( ( hit ) => hits.push( { rule, hit } ) );
		}
		const isMeasured = subject.name || subject.field === 'footnotes';
		return {
			subject,
			hits: byPosition(
				keepLongestTerms( sortOutQuoted( subject, hits ) )
			),
			spellings: this.local.some( ( rule ) => rule.needsSpellings )
				? spellingsIn( subject.runs )
				: [],
			measures: ( isMeasured ? this.postWide : [] ).map( ( rule ) =>
				run(
					rule,
					() => rule.measure?.( subject, applies( rule, subject ) )
				)
			),
			skipped,
			stopped,
		};
	}

	private judge(
		all: Examined[],
		facts: Facts
	): Map< number | null, RuleHit[] > {
		const judged = new Map< number | null, RuleHit[] >();
		this.postWide.forEach( ( rule, number ) => {
			const measures: Array< [ number, unknown ] > = [];
			all.forEach( ( examined, place ) => {
				if ( examined.measures[ number ] !== undefined ) {
					measures.push( [ place, examined.measures[ number ] ] );
				}
			} );
			const hits =
				measures
					.map( ( [ , measure ] ) => measure )
					.find(
						( measure ): measure is Stop => measure instanceof Stop
					) ??
				attempt( rule.check, () => rule.judge?.( measures, facts ) ) ??
				[];
			for ( const [ place, hit ] of hits instanceof Stop
				? [ [ null, hits.hit ] as const ]
				: hits ) {
				judged.set( place, [
					...( judged.get( place ) ?? [] ),
					{ rule, hit },
				] );
			}
		} );
		return judged;
	}
}
