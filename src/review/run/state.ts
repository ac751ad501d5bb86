/** All that the live check knows, and the one function that changes it. */
import type { Finding } from '../../../types';
import { ignoreKey } from '../../checks/finding';
import type { Found, Located } from '../../checks/finding';
import type { Part } from '../../checks/reader';
import { isSameList } from '../../checks/same-list';
import type { Job, Results } from '../../checks/worker/checker';
import type { OpenFinding } from '../../store/types';
import { followIgnored } from './ignored-places';
import type { Followed } from './ignored-places';

/** The post at one moment. */
export interface Snapshot extends Job {
	parts: Part[];
	/** What the author has ignored, as the post stores it. */
	ignoredEntries: string[];
}

export interface OpenCard {
	/** The finding's. None once the last has been dealt with by keyboard. */
	id?: string;
	/** Only by `keyboard` does it take focus, and only by `hover` does it go with the pointer. */
	by: 'hover' | 'click' | 'keyboard';
	/** What became of the finding before it, for a screen reader. */
	result?: string;
}

export interface State {
	/** There is no worker to be had. */
	hasFailed: boolean;
	/** The last answer, and the post that it is for. */
	checked?: { post: Snapshot; results: Results };
	byPart: Map< Part | undefined, { found: Found[]; located: Located[] } >;
	/** Ignored or not. */
	all: Located[];
	/** By the entry that the post stores for them. */
	ignored: Map< string, Located[] >;
	followed: Followed;

	canvas?: Document;
	/** Whether the caret is still where the last key left it. */
	isTyping: boolean;
	/** Whether what follows has caught up with all of the above. */
	isShown: boolean;
	isUnderlined: boolean;
	/** By ID. Another map each time that the underlines have to be drawn. */
	open: Map< string, Located >;
	/** The same for the store. Each, and the list, stays the same object until someone would see a difference. */
	findings: OpenFinding[];

	card?: OpenCard;
	/** The ID of the finding that the caret is in. */
	atCaret?: string;
	/** The blocks and fields in which a fix or the like is under way. */
	busy: string[];
}

export type Action =
	| { type: 'CHECKED'; post: Snapshot; results: Results }
	| { type: 'FAILED' | 'RETRIED' }
	| { type: 'SAVED'; places: Followed }
	| { type: 'CANVAS_CHANGED'; canvas?: Document }
	| { type: 'TYPING'; isTyping: boolean }
	| {
			type: 'SHOWN';
			isUnderlined: boolean;
			beingTyped: Located[];
			/** For those that are not drawn by the block that holds them. */
			shownIn: Map< Located, string | undefined >;
	  }
	| { type: 'SET_CARD'; card?: OpenCard }
	| { type: 'CARET_MOVED'; id?: string }
	| { type: 'ACTION_STARTED' | 'ACTION_ENDED'; owners: string[] };

export const INITIAL: State = {
	hasFailed: false,
	byPart: new Map(),
	all: [],
	ignored: new Map(),
	followed: new Map(),
	isTyping: false,
	isShown: false,
	isUnderlined: false,
	open: new Map(),
	findings: [],
	busy: [],
};

/** Without a part, they are about the post as a whole. */
function locateAll( found: Found[], post: Snapshot, part?: Part ): Located[] {
	const { id = 'post', subject, clientId, footnote, path = [] } = part ?? {};
	const repeats = new Map< string, number >();
	return found.map( ( one ) => {
		const key = ignoreKey( one );
		const nth = repeats.get( key ) ?? 0;
		repeats.set( key, nth + 1 );
		return {
			id: `${ id }|${ key }|${ nth }`,
			finding: { ...one.finding, path, ...( footnote && { footnote } ) },
			check: post.checks[ one.check ].check,
			hit: one.hit,
			choices: part?.isFixable ? one.choices : [],
			subject,
			clientId,
		};
	} );
}

function checked( state: State, post: Snapshot, results: Results ): State {
	const byPart: State[ 'byPart' ] = new Map();
	const all: Located[] = [];
	results.forEach( ( found, place ) => {
		if ( found.length ) {
			const part = post.parts.at( place );
			const known = state.byPart.get( part );
			const located =
				known?.found === found
					? known.located
					: locateAll( found, post, part );
			byPart.set( part, { found, located } );
			located.forEach( ( one ) => all.push( one ) );
		}
	} );
	return {
		...state,
		checked: { post, results },
		byPart,
		all,
		...followIgnored( state.followed, post.ignoredEntries, all ),
		isShown: false,
	};
}

const isAlike = ( a: Finding, b: Finding ): boolean =>
	a === b || JSON.stringify( a ) === JSON.stringify( b );

const toItem = (
	{ id, clientId, finding, choices }: Located,
	shownIn?: string
): OpenFinding => ( {
	id,
	clientId,
	shownIn,
	finding,
	choices,
	canFix: choices.some( ( choice ) => choice === finding.replacement ),
} );

function shown( state: State, action: Action & { type: 'SHOWN' } ): State {
	const hidden = new Set(
		action.beingTyped.concat( ...state.ignored.values() )
	);
	const open = new Map< string, Located >();
	const findings: OpenFinding[] = [];
	let byId: Map< string, OpenFinding > | undefined;
	for ( const located of state.all ) {
		if ( hidden.has( located ) ) {
			continue;
		}
		const { id, clientId, finding, choices } = located;
		const shownIn = action.shownIn.get( located ) ?? clientId;
		// Most often each is where it was.
		let old: OpenFinding | undefined = state.findings[ findings.length ];
		if ( old?.id !== id ) {
			byId ??= new Map(
				state.findings.map( ( one ) => [ one.id, one ] )
			);
			old = byId.get( id );
		}
		const isSame =
			old &&
			old.shownIn === shownIn &&
			( state.open.get( id ) === located ||
				( isAlike( old.finding, finding ) &&
					isSameList( old.choices, choices ) ) );
		open.set( id, located );
		findings.push( old && isSame ? old : toItem( located, shownIn ) );
	}
	// A card that has the focus stays, to say what became of its finding.
	const { card } = state;
	const isGone = card?.id && card.by !== 'keyboard' && ! open.has( card.id );
	return {
		...state,
		isShown: true,
		isUnderlined: action.isUnderlined,
		open,
		findings: isSameList( findings, state.findings )
			? state.findings
			: findings,
		card: isGone ? undefined : card,
	};
}

export function reducer( state: State, action: Action ): State {
	switch ( action.type ) {
		case 'CHECKED':
			return checked( state, action.post, action.results );
		case 'FAILED': {
			// Findings that can no longer follow the text would mislead.
			const { canvas, followed } = state;
			return { ...INITIAL, canvas, followed, hasFailed: true };
		}
		case 'RETRIED':
			return { ...state, hasFailed: false };
		case 'SAVED':
			return {
				...state,
				followed: new Map( [ ...state.followed, ...action.places ] ),
			};
		case 'CANVAS_CHANGED':
			return {
				...state,
				canvas: action.canvas ?? state.canvas,
				isShown: false,
			};
		case 'TYPING':
			return action.isTyping === state.isTyping
				? state
				: { ...state, isTyping: action.isTyping, isShown: false };
		case 'SHOWN':
			return shown( state, action );
		case 'SET_CARD':
			return action.card === state.card
				? state
				: { ...state, card: action.card };
		case 'CARET_MOVED':
			return action.id === state.atCaret
				? state
				: { ...state, atCaret: action.id };
		case 'ACTION_STARTED':
			return { ...state, busy: [ ...state.busy, ...action.owners ] };
		case 'ACTION_ENDED': {
			const ended = new Set( action.owners );
			const busy = state.busy.filter( ( one ) => ! ended.has( one ) );
			return { ...state, busy };
		}
	}
}
