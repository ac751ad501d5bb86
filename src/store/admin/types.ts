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
	/** Drafted entries that no one else has had a hand in. */
	own: string[];
	/** Where the draft, which is "mine", would replace what has been published since. */
	clashes: Clash[];
	/** What the entries with such a clash were drafted from. */
	drafted_from: Record< string, Entry | null >;
}

/** A part that two people changed. Each side is an entry with only that part, or null if it was removed. */
export interface Clash {
	key: string;
	entry: string;
	mine: Partial< Entry > | null;
	theirs: Partial< Entry > | null;
	/** Their side is in the draft, which publishing leaves as it is. */
	stays_drafted?: boolean;
}

export type Side = 'mine' | 'theirs';

/** The side to keep, by the key of each clash. */
export type ClashChoices = Record< string, Side >;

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
	own: DraftDocument[ 'own' ];
	clashes: DraftDocument[ 'clashes' ];
	draftedFrom: DraftDocument[ 'drafted_from' ];
}

export type Target = 'publish' | 'draft';

export interface SaveOptions {
	/** Whether the screen shows all of the entry, and not just its checks. */
	isWhole?: boolean;
	isRemoval?: boolean;
	choices?: ClashChoices;
}

/** A save that waits for a choice. */
export interface Conflict {
	clashes: Clash[];
	ids: string[];
	target: Target;
	options: SaveOptions;
}

/** What has been typed into an entry and not saved. */
export interface Edit {
	entry: Entry;
	/** The entry when typing began. */
	original?: Entry;
	/** The same without the draft's changes. */
	published?: Entry;
	/** Whether any of those changes were someone else's. */
	hasOthersDraft: boolean;
	conflict?: Conflict;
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
		clashes?: Clash[];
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
