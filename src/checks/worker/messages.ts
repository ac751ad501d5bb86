/** What the page and the worker say to each other. The large parts go as JSON, which costs the page less than a clone. */
import type { Found } from '../finding';
import type { PlacedCheck } from '../placed-check';
import type { Facts } from '../rule';
import type { BlockMarkup, SubjectData } from '../subject';

/** In milliseconds: how long a search may take, and by how much all those of one expression may overrun. */
export const TIME_LIMIT = 2000;

/** Stands for the post as a whole, among the keys of its subjects. */
export const WHOLE_POST = 0;

/** The first message. */
export interface Start {
	buildUrl: string;
	/** WordPress's own, which the engine needs. */
	scripts: string[];
	/** As JSON. */
	translations: string;
}

export interface Search {
	source: string;
	text: string;
}

/** What has changed in the post. */
export interface Changes {
	/** If they are new, in which case so is every subject. */
	rules?: { checks: PlacedCheck[]; isWholePost: boolean };
	/** The keys of all subjects, in document order. */
	order: number[];
	added: Record< number, Omit< SubjectData, 'html' | 'definitions' > >;
	/** Those of the added subjects, by the name of the block. */
	definitions: Record< string, BlockMarkup[ 'definitions' ] >;
	facts: Facts;
}

export interface Request {
	/** The JSON of `Changes`. */
	changes: string;
	/** Those that are in it, decoded. */
	entities: Array< [ string, string ] >;
	/** The searches that ran away. */
	stopped: Search[];
	/** Whether to announce every search, and not only those with an expression that has been stopped. */
	isWatched: boolean;
}

/** The findings that differ from the last answer, by key. */
export type Answer = Record< number, Found[] >;

export type Report =
	| { type: 'working'; search?: Search }
	| { type: 'checkFailed'; error: unknown; check: number }
	| { type: 'answer'; json: string };
