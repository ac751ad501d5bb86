/** Checks a post against the guidelines. Mirrors Engine.php; test/vectors holds the two to the same findings. */
import type { Entries } from '../guidelines/types';
import { rulesOf } from './check-types';
import type { Rule } from './check-types';
import { contain } from './extensions';
import { toFinding } from './finding';
import type { Located, Place } from './finding';
import { withoutIgnored } from './ignored';
import { byPosition, keepLongestTerms } from './order';
import type { RuleHit } from './order';
import { sortOutQuoted } from './quoted';
import type { Facts } from './rule';
import { allAtOnce } from './steps';
import type { Steps } from './steps';
import { toSubject } from './subject';
import type { BlockMarkup, Subject } from './subject';
import { Tally, spellingsIn } from './text/spellings';
import type { Spellings } from './text/spellings';
import { Stop, attempt } from './unfinished';

/** All that is known of a block by itself. It holds until the block changes. */
export interface Examined {
	subject: Subject;
	found: RuleHit[];
	measures: unknown[];
	spellings: string[];
}

export interface PlacedBlock {
	examined: Examined;
	path: number[];
	clientId?: string;
}

export interface Post {
	title?: string;
	excerpt?: string;
	/** The JSON of their meta. */
	footnotes?: string;
	featuredImage?: { url: string; alt: string };
	facts?: Facts;
	/** In document order. */
	blocks: PlacedBlock[];
	/** What the author has ignored, as the post stores it. */
	ignored?: string[];
}

/** The blocks whose check of alt text holds for the featured image too. */
const IMAGES = [ null, 'core/image', 'core/post-featured-image' ];

const quote = ( text: string ): string =>
	`"${ text.replaceAll( '"', '&quot;' ) }"`;

function footnotesIn( json = '' ): Array< { id?: unknown; content: string } > {
	try {
		return Object.values< { content: string } >(
			JSON.parse( json )
		).filter( ( footnote ) => typeof footnote?.content === 'string' );
	} catch {
		return [];
	}
}

function settle( found: RuleHit[], spellings: Spellings ): RuleHit[] {
	return found.flatMap( ( item ) => {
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
	private tally = new Tally();
	private prepared = new Set< Rule >();
	/** The findings of each block that depend on nothing but its place, as they were last assembled. */
	private assembled = new WeakMap<
		Examined,
		{ place: string; located: Located[] }
	>();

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
		return allAtOnce( this.examining( block ) );
	}

	/** A rule at a time, since the first block pays for indexes and for the browser's compiling. */
	*examining( block: BlockMarkup ): Steps< Examined > {
		const subject = toSubject( block );
		const applies = ( rule: Rule ): boolean =>
			block.field === 'featured_image'
				? rule.check.type === 'alt_text' &&
				  IMAGES.includes( rule.block )
				: ! rule.block || rule.block === block.name;
		const found: RuleHit[] = [];
		for ( const rule of this.local.filter( applies ) ) {
			if ( subject.runs.length && ! this.prepared.has( rule ) ) {
				yield* this.prepare( rule );
			}
			const hits =
				attempt( rule.check, () => rule.find?.( subject ) ) ?? [];
			for ( const hit of hits instanceof Stop ? [ hits.hit ] : hits ) {
				found.push( { rule, hit } );
			}
			yield;
		}
		return {
			subject,
			found: byPosition(
				keepLongestTerms( sortOutQuoted( subject, found ) )
			),
			spellings: this.local.some( ( rule ) => rule.needsSpellings )
				? spellingsIn( subject.runs )
				: [],
			measures: ( block.name || block.field === 'footnotes'
				? this.postWide
				: []
			).map( ( rule ) =>
				attempt(
					rule.check,
					() => rule.measure?.( subject, applies( rule ) )
				)
			),
		};
	}

	private *prepare( rule: Rule ): Steps {
		try {
			yield* rule.prepare?.() ?? [];
		} catch {
			// It fails again in `find`, and is reported there.
		}
		this.prepared.add( rule );
	}

	/** In document order: title, excerpt, featured image, blocks, footnotes, and then the post as a whole. */
	assemble( post: Post ): Located[] {
		const { title = '', excerpt = '', featuredImage: image } = post;
		const ofField = (
			field: Place[ 'field' ],
			html: string
		): PlacedBlock => ( {
			examined: this.examine( {
				name: null,
				field,
				attributes: {},
				html,
			} ),
			path: [],
		} );
		const parts: Array< PlacedBlock & Pick< Place, 'footnote' > > = [
			ofField( 'title', title ),
			ofField( 'excerpt', excerpt ),
			...( image
				? [
						ofField(
							'featured_image',
							`<img src=${ quote( image.url ) } alt=${ quote(
								image.alt
							) }>`
						),
				  ]
				: [] ),
			...post.blocks,
			...footnotesIn( post.footnotes ).map( ( { id, content } ) => ( {
				...ofField( 'footnotes', content ),
				footnote: typeof id === 'string' ? id : '',
			} ) ),
		];

		const located: Located[] = [];
		const stopped = new Set< Rule >();
		const judged = this.judge(
			parts,
			post.facts ?? {
				values: { title: post.title, excerpt: post.excerpt },
			}
		);
		const spellings = this.tally.update(
			parts.map( ( { examined } ) => examined.spellings )
		);
		parts.forEach( ( { examined, path, clientId, footnote }, place ) => {
			const { subject, found } = examined;
			const more = judged.get( place );
			if ( ! found.length && ! more ) {
				return;
			}
			const where = `${ clientId } ${ path }`;
			const known = this.assembled.get( examined );
			if ( known?.place === where && ! more && ! stopped.size ) {
				known.located.forEach( ( one ) => located.push( one ) );
				return;
			}
			const first = located.length;
			for ( const item of settle(
				more ? byPosition( [ ...found, ...more ] ) : found,
				spellings
			) ) {
				// The server goes no further with a check that was stopped.
				if ( stopped.has( item.rule ) ) {
					continue;
				}
				if ( item.hit.isUnfinished ) {
					stopped.add( item.rule );
				}
				located.push( {
					finding: toFinding(
						item,
						{
							block: subject.name,
							field: subject.field,
							path,
							footnote,
						},
						subject
					),
					check: item.rule.check,
					hit: item.hit,
					subject,
					clientId,
				} );
			}
			if (
				! more &&
				! stopped.size &&
				! found.some( ( { hit } ) => hit.settle )
			) {
				this.assembled.set( examined, {
					place: where,
					located: located.slice( first ),
				} );
			}
		} );
		for ( const item of judged.get( null ) ?? [] ) {
			const block = item.hit.field ? null : item.rule.block;
			located.push( {
				finding: toFinding( item, {
					block,
					field: block ? undefined : item.hit.field ?? 'content',
					path: [],
				} ),
				check: item.rule.check,
				hit: item.hit,
			} );
		}

		return withoutIgnored( located, post.ignored );
	}

	private judge(
		blocks: PlacedBlock[],
		facts: Facts
	): Map< number | null, RuleHit[] > {
		const judged = new Map< number | null, RuleHit[] >();
		this.postWide.forEach( ( rule, number ) => {
			const measures: Array< [ number, unknown ] > = [];
			blocks.forEach( ( { examined }, place ) => {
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
