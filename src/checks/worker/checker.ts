/** The page's side: it sends the worker what has changed, and ends a worker whose pattern has run away. */
import { doAction } from '@wordpress/hooks';
import type { Found } from '../finding';
import type { PlacedCheck } from '../placed-check';
import type { Facts } from '../rule';
import { isSameList } from '../same-list';
import type { Subject } from '../subject';
import { ENTITY, decode } from '../text/element';
import { TIME_LIMIT, WHOLE_POST } from './messages';
import type { Answer, Changes, Report, Request, Search } from './messages';

export interface Job {
	/** The same list until a check changes, or `isWholePost` does. */
	checks: PlacedCheck[];
	isWholePost: boolean;
	subjects: Subject[];
	facts: Facts;
}

export const isSameJob = ( a: Job, b: Job ): boolean =>
	a.checks === b.checks &&
	isSameList( a.subjects, b.subjects ) &&
	JSON.stringify( a.facts ) === JSON.stringify( b.facts );

/** A list for each subject, and then one for the post as a whole. Each stays the same object until it changes. */
export type Results = Found[][];

/** Silence is counted in beats of a timer, which stop while the page is busy or the computer is asleep. */
const BEATS_TO_STOP = 8;
const BEATS_TO_GIVE_UP = 240;

const NONE: Found[] = [];

/** The worker reads the others from the markup, as the server does. */
const inComment = ( { attributes, definitions }: Subject ) =>
	Object.fromEntries(
		Object.entries( attributes ).filter(
			( [ name ] ) => ! definitions?.[ name ]?.source
		)
	);

export class Checker {
	private worker?: Worker;
	private checks?: PlacedCheck[];
	/** What the worker has, with what it last answered. */
	private sent = new Map< Subject | null, { key: number; found: Found[] } >();
	private lastKey = WHOLE_POST;
	private stopped: Search[] = [];
	private latest?: Job;
	private queue: Promise< unknown > = Promise.resolve();

	/** `start` resolves once the worker is listening, and `beat` is in milliseconds. */
	constructor(
		private start: () => Promise< Worker >,
		private beat = TIME_LIMIT / BEATS_TO_STOP
	) {}

	/** Jobs take turns, and one that a later job has overtaken is skipped. Rejects if there is no worker to be had. */
	check( job: Job ): Promise< Results > {
		this.latest = job;
		const run = () => ( this.latest === job ? this.run( job ) : [] );
		const results = this.queue.then( run, run );
		this.queue = results;
		return results;
	}

	/** Ends the worker, once it has done what it began. */
	close(): void {
		const end = () => this.end();
		this.latest = undefined;
		this.queue = this.queue.then( end, end );
	}

	private async run( job: Job ): Promise< Results > {
		// Announcing every search would cost the page more than the searches, so only a second attempt does.
		for ( let isWatched = false; ; isWatched = true ) {
			let answer;
			try {
				this.worker ??= await this.start();
				answer = await this.ask(
					this.worker,
					this.requestFor( job, isWatched ),
					job
				);
			} finally {
				if ( ! answer ) {
					this.end();
				}
			}
			if ( answer ) {
				const changed = answer;
				return [ ...this.sent.values() ].map(
					( sent ) =>
						( sent.found = changed[ sent.key ] ?? sent.found )
				);
			}
		}
	}

	private end(): void {
		this.worker?.terminate();
		this.worker = this.checks = undefined;
	}

	private requestFor( job: Job, isWatched: boolean ): Request {
		const { checks, isWholePost, subjects, facts } = job;
		const changes: Changes = {
			order: [],
			added: {},
			definitions: {},
			facts,
		};
		if ( checks !== this.checks ) {
			changes.rules = { checks, isWholePost };
			this.checks = checks;
			this.sent.clear();
		}
		const before = this.sent;
		this.sent = new Map();
		for ( const subject of subjects ) {
			let sent = before.get( subject );
			if ( ! sent ) {
				sent = { key: ++this.lastKey, found: NONE };
				const { html, definitions, ...data } = subject;
				data.attributes = inComment( subject );
				changes.added[ sent.key ] = data;
				changes.definitions[ subject.name ?? '' ] = definitions;
			}
			this.sent.set( subject, sent );
			changes.order.push( sent.key );
		}
		this.sent.set(
			null,
			before.get( null ) ?? { key: WHOLE_POST, found: NONE }
		);
		const json = JSON.stringify( changes );
		return {
			changes: json,
			entities: [ ...new Set( json.match( ENTITY ) ) ].map(
				( entity ) => [ entity, decode( entity ) ]
			),
			stopped: this.stopped,
			isWatched,
		};
	}

	/** Undefined if the worker fell silent. The search that it had announced is then refused from now on. */
	private ask(
		worker: Worker,
		request: Request,
		{ checks }: Job
	): Promise< Answer | undefined > {
		let timer: ReturnType< typeof setInterval >;
		return new Promise< Answer | undefined >( ( resolve, reject ) => {
			let search: Search | undefined;
			let silence = 0;
			timer = setInterval( () => {
				silence++;
				if ( silence > BEATS_TO_GIVE_UP ) {
					reject( new Error( 'The worker does not answer.' ) );
				} else if (
					silence > BEATS_TO_STOP &&
					( search || ! request.isWatched )
				) {
					this.stopped = this.stopped.concat( search ?? [] );
					resolve( undefined );
				}
			}, this.beat );
			worker.onerror = reject;
			worker.onmessage = ( { data }: MessageEvent< Report > ) => {
				silence = 0;
				if ( data.type === 'answer' ) {
					resolve( JSON.parse( data.json ) );
				} else if ( data.type === 'working' ) {
					search = data.search;
				} else {
					const { check } = checks[ data.check ];
					doAction(
						'editorGuidelines.checkFailed',
						data.error,
						check
					);
				}
			};
			worker.postMessage( request );
		} ).finally( () => clearInterval( timer ) );
	}
}
