/** The worker's side: it keeps the post's subjects, and answers each change with the findings that changed. */
import { Engine } from '../engine';
import type { Found } from '../finding';
import { withMarkup } from '../subject';
import type { Subject } from '../subject';
import { knownEntities } from '../text/element';
import { Unfinished, guardSearches } from '../text/expression';
import { loadedLists, pendingLists } from '../text/word-lists';
import { TIME_LIMIT, WHOLE_POST } from './messages';
import type { Answer, Changes, Report, Request } from './messages';

/** In milliseconds: how often it says that it is still working. */
const HEARTBEAT = 250;

/** In milliseconds: what a character may take before it counts towards the limit, so that a long post alone never reaches it. */
const PER_CHARACTER = 0.05;

export class Runner {
	rules: Required< Changes >[ 'rules' ] = { checks: [], isWholePost: true };

	private engine?: Engine;
	private lists?: object;
	private subjects = new Map< number, Subject >();
	private answered = new Map< number, { found: Found[]; json: string } >();

	constructor( private report: ( message: Report ) => void ) {}

	async receive( request: Request ): Promise< void > {
		const changes: Changes = JSON.parse( request.changes );
		request.entities.forEach( ( entry ) => knownEntities.set( ...entry ) );
		this.apply( changes );
		let results;
		// Whatever was worked out before a word list came is worked out again.
		while ( ! ( results = this.check( changes, request ) ) ) {
			await pendingLists();
		}
		const answer = this.differences(
			[ ...changes.order, WHOLE_POST ],
			results
		);
		this.report( { type: 'answer', json: JSON.stringify( answer ) } );
	}

	private apply( { rules, order, added, definitions }: Changes ): void {
		if ( rules ) {
			this.rules = rules;
			this.engine = undefined;
			this.answered.clear();
		}
		const subjectAt = ( key: number ): Subject =>
			this.subjects.get( key ) ??
			withMarkup( {
				...added[ key ],
				html: added[ key ].source.html,
				definitions: definitions[ added[ key ].name ?? '' ],
			} );
		this.subjects = new Map(
			order.map( ( key ) => [ key, subjectAt( key ) ] )
		);
	}

	/** Undefined if it has to wait for a word list. */
	private check( { facts }: Changes, request: Request ) {
		if ( ! this.engine || this.lists !== loadedLists() ) {
			this.lists = loadedLists();
			this.engine = new Engine(
				this.rules.checks,
				this.rules.isWholePost
			);
		}
		const beat = this.guard( request );
		const results = this.engine.check(
			[ ...this.subjects.values() ],
			facts,
			() => {
				beat();
				return ! pendingLists();
			}
		);
		return pendingLists() ? undefined : results;
	}

	/** Only the page can end a search, so it is told when the last one has ended. Gives a function that tells it so. */
	private guard( { stopped, isWatched }: Request ): () => void {
		const spent = new Map< string, number >();
		let lastBeat = Date.now();
		const beat = (): void => {
			if ( Date.now() - lastBeat > HEARTBEAT ) {
				lastBeat = Date.now();
				this.report( { type: 'working' } );
			}
		};
		guardSearches( ( source, text, search ) => {
			const stops = stopped.filter( ( stop ) => stop.source === source );
			const time = spent.get( source ) ?? 0;
			if (
				time > TIME_LIMIT ||
				stops.some( ( stop ) => stop.text === text )
			) {
				throw new Unfinished( source );
			}
			const isAnnounced = isWatched || stops.length > 0;
			if ( isAnnounced ) {
				this.report( { type: 'working', search: { source, text } } );
			}
			// eslint-disable-next-line @wordpress/no-unused-vars-before-return -- The `finally` uses it.
			const start = Date.now();
			try {
				return search();
			} finally {
				const excess = Date.now() - start - text.length * PER_CHARACTER;
				spent.set( source, Math.max( 0, time + excess ) );
				if ( isAnnounced ) {
					this.report( { type: 'working' } );
				}
			}
		} );
		return beat;
	}

	private differences( keys: number[], results: Found[][] ): Answer {
		const answer: Answer = {};
		const before = this.answered;
		this.answered = new Map();
		results.forEach( ( found, place ) => {
			const old = before.get( keys[ place ] );
			const json =
				old?.found === found ? old.json : JSON.stringify( found );
			if ( json !== ( old?.json ?? '[]' ) ) {
				answer[ keys[ place ] ] = found;
			}
			this.answered.set( keys[ place ], { found, json } );
		} );
		return answer;
	}
}
