/** Checks a post against the guidelines. Mirrors Engine.php; test/vectors holds the two to the same findings. */
import type { Entries } from '../guidelines/types';
import { rulesOf } from './check-types';
import type { Rule } from './check-types';
import { contain } from './extensions';
import { ignoreKey, toFinding } from './finding';
import type { Located } from './finding';
import { byPosition, keepLongestTerms } from './order';
import type { RuleHit } from './order';
import { toSubject } from './subject';
import type { BlockMarkup, Subject } from './subject';

/** All that is known of a block by itself. It holds until the block changes. */
export interface Examined {
	subject: Subject;
	found: RuleHit[];
	measures: unknown[];
}

export interface PlacedBlock {
	examined: Examined;
	path: number[];
	clientId?: string;
}

export interface Post {
	title?: string;
	excerpt?: string;
	/** In document order. */
	blocks: PlacedBlock[];
	/** Keys of findings that the author has ignored. Required ones cannot be. */
	ignored?: string[];
}

export class Engine {
	private local: Rule[];
	private postWide: Rule[];

	/** `isWholePost` is false for a pattern or a template, which post-wide checks would misjudge. */
	constructor( entries: Entries, postType?: string, isWholePost = true ) {
		const rules = [ ...entries ].flatMap( ( [ id, entry ] ) =>
			rulesOf( id, entry, postType )
		);
		this.local = rules.filter( ( rule ) => rule.find );
		this.postWide = rules.filter( ( rule ) => isWholePost && rule.judge );
	}

	get isIdle(): boolean {
		return ! this.local.length && ! this.postWide.length;
	}

	examine( block: BlockMarkup ): Examined {
		const subject = toSubject( block );
		const applies = ( rule: Rule ): boolean =>
			! rule.block || rule.block === block.name;
		const found = this.local
			.filter( applies )
			.flatMap( ( rule ) =>
				(
					contain( rule.check, () => rule.find?.( subject ) ) ?? []
				).map( ( hit ) => ( { rule, hit } ) )
			);
		return {
			subject,
			found: byPosition( keepLongestTerms( found ) ),
			measures: this.postWide.map( ( rule ) =>
				contain(
					rule.check,
					() => rule.measure?.( subject, applies( rule ) )
				)
			),
		};
	}

	/** In document order: title, excerpt, blocks, and then the post as a whole. */
	assemble( post: Post ): Located[] {
		const located: Located[] = [];
		for ( const field of [ 'title', 'excerpt' ] as const ) {
			const { subject, found } = this.examine( {
				name: null,
				attributes: {},
				html: post[ field ] ?? '',
			} );
			for ( const item of found ) {
				located.push( {
					finding: toFinding( item, {
						block: null,
						field,
						path: [],
					} ),
					hit: item.hit,
					subject,
				} );
			}
		}

		const judged = this.judge( post.blocks );
		post.blocks.forEach(
			( { examined: { subject, found }, path, clientId }, place ) => {
				const more = judged.get( place );
				for ( const item of more
					? byPosition( [ ...found, ...more ] )
					: found ) {
					located.push( {
						finding: toFinding( item, {
							block: subject.name,
							path,
						} ),
						hit: item.hit,
						subject,
						clientId,
					} );
				}
			}
		);
		for ( const item of judged.get( null ) ?? [] ) {
			const { block } = item.rule;
			located.push( {
				finding: toFinding( item, {
					block,
					field: block ? undefined : 'content',
					path: [],
				} ),
				hit: item.hit,
			} );
		}

		const ignored = new Set( post.ignored );
		return ignored.size
			? located.filter(
					( item ) =>
						item.finding.level === 'required' ||
						! ignored.has( ignoreKey( item ) )
			  )
			: located;
	}

	private judge( blocks: PlacedBlock[] ): Map< number | null, RuleHit[] > {
		const judged = new Map< number | null, RuleHit[] >();
		this.postWide.forEach( ( rule, number ) => {
			const measures: Array< [ number, unknown ] > = [];
			blocks.forEach( ( { examined }, place ) => {
				if ( examined.measures[ number ] !== undefined ) {
					measures.push( [ place, examined.measures[ number ] ] );
				}
			} );
			for ( const [ place, hit ] of contain(
				rule.check,
				() => rule.judge?.( measures )
			) ?? [] ) {
				judged.set( place, [
					...( judged.get( place ) ?? [] ),
					{ rule, hit },
				] );
			}
		} );
		return judged;
	}
}
