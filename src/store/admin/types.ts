import type { Choices, Spared } from '../../guidelines/import-plan';
import type {
	Entries,
	Entry,
	GuidelinesDocument,
} from '../../guidelines/types';
import type { ImportSource, Prepared } from './import-source';
import type { ImportResult } from './transfer';

export interface DraftDocument extends GuidelinesDocument {
	version: number;
	draft_version: number;
	changes: string[];
	/** Drafted entries that someone has published anew since. */
	outdated: string[];
}

/** The versions that this admin last saw, named as the server takes them. */
export interface Base {
	base_version: number;
	base_draft_version: number;
}

export interface Loaded {
	id: number;
	status: GuidelinesDocument[ 'status' ];
	base: Base;
	saved: Entries;
	/** The saved entries with the draft's changes. */
	drafted: Entries;
	changes: string[];
	outdated: string[];
}

export type Target = 'publish' | 'draft';

export interface Conflict {
	/** Null if the other person removed the entry. */
	theirs: Entry | null;
	base: Base;
	target: Target;
}

/** What has been typed into an entry and not saved. */
export interface Edit {
	entry: Entry;
	/** The entry when typing began. */
	original?: Entry;
	base: Base;
	conflict?: Conflict;
	/** Whether this admin has seen the other version, and chosen to keep their own. */
	isSettled?: boolean;
}

export interface RequestError {
	code?: string;
	message: string;
	data?: {
		status?: number;
		id?: number;
		reason?: string;
		/** There when naming a file's encoding may help. */
		encoding?: unknown;
		version?: number;
		draft_version?: number;
		conflicts?: Record< string, Entry | null >;
	};
}

/** An import that has not been confirmed. */
export interface Import {
	source: ImportSource;
	mode: string;
	encoding?: string;
	choices: Choices;
	spared: Spared[];
	/** The request whose answer is awaited. */
	request?: symbol;
	prepared?: Prepared;
	preview?: ImportResult;
	error?: RequestError;
}

export interface State {
	import?: Import;
	loaded?: Loaded;
	loadError?: RequestError;
	edits: ReadonlyMap< string, Edit >;
	/** What has been typed outside an entry. */
	typed: Record< 'note' | 'categoryName', string >;
}

export type Action =
	| { type: 'RECEIVE'; loaded: Loaded }
	| { type: 'SET_TYPED'; typed: Partial< State[ 'typed' ] > }
	| { type: 'SET_IMPORT'; import?: Import }
	| { type: 'CHANGE_IMPORT'; fields: Partial< Import > }
	| { type: 'FAIL'; error: RequestError }
	| { type: 'SET_EDIT'; id: string; edit?: Edit };

export interface Revision {
	id: number;
	version: number;
	/** 0 when no user was logged in. */
	author: number | null;
	author_name: string;
	date_gmt: string;
	change_note: string;
	changes: string[];
	previous: number | null;
}
