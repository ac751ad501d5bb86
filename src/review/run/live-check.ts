/** Keeps the findings in step with the post: after a pause it reads what has changed, and has the worker check that. */
import { dispatch, select, subscribe } from '@wordpress/data';
import { addAction } from '@wordpress/hooks';
import { CHECK_TYPES_FILTER } from '../../checks/extensions';
import { TEXT_ATTRIBUTES_FILTER } from '../../checks/labels';
import { isSameList } from '../../checks/same-list';
import { Checker, isSameJob } from '../../checks/worker/checker';
import { startWorker } from '../../components/start-worker';
import { store } from '../../store';
import { isPreferred } from '../../store/preferences';
import { canvasDocument, shownIn } from '../canvas';
import { readPost, readerFor } from './editor-post';
import { live } from './live';
import type { Snapshot } from './state';
import { followMediaDialog } from './surroundings';
import { beingTyped, watchTyping } from './typing';

/** In milliseconds: the pause that a check waits for, and the time after which it lets the browser have a turn. */
const PAUSE = 300;
const TURN = 15;

const checker = new Checker( startWorker );

/** What is being waited for: the end of a pause, and the worker or the browser. */
const waiting: { timer?: number; step?: Promise< void >; keys: number } = {
	keys: 0,
};

const nextTask = () =>
	new Promise< void >( ( resolve ) => window.setTimeout( resolve ) );

function startTurn(): () => boolean {
	const end = window.performance.now() + TURN;
	return () => window.performance.now() > end;
}

function schedule(): void {
	waiting.timer ??= window.setTimeout( () => {
		waiting.timer = undefined;
		( waiting.step ? schedule : checkNow )();
	}, PAUSE );
}

/** Only typing puts a check off, as other changes to the stores may never end. */
function onKey(): void {
	waiting.keys++;
	window.clearTimeout( waiting.timer );
	waiting.timer = undefined;
	schedule();
}

function onRedraw(): void {
	live.dispatch( { type: 'CANVAS_CHANGED' } );
	schedule();
}

function followCanvas(): void {
	const canvas = canvasDocument();
	if ( canvas === live.state.canvas ) {
		return;
	}
	live.dispatch( { type: 'CANVAS_CHANGED', canvas } );
	watchTyping( canvas, schedule );
	canvas.addEventListener( 'input', onKey, true );
	// Blocks are drawn some time after the store has them, and drawn anew without it changing.
	if ( canvas !== document ) {
		new window.MutationObserver( onRedraw ).observe( canvas, {
			childList: true,
			subtree: true,
		} );
	}
}

function show(): void {
	const { state } = live;
	const isUnderlined = isPreferred( select, 'underlines' );
	if ( state.isShown && state.isUnderlined === isUnderlined ) {
		return;
	}
	const elsewhere = state.all.filter(
		( { clientId, subject } ) => ! clientId || subject?.pattern
	);
	live.dispatch( {
		type: 'SHOWN',
		isUnderlined,
		beingTyped: beingTyped( state ),
		shownIn: new Map( elsewhere.map( ( one ) => [ one, shownIn( one ) ] ) ),
	} );
}

async function check( post: Snapshot ): Promise< void > {
	const { keys } = waiting;
	const results = post.checks.length
		? await checker.check( post ).catch( () => undefined )
		: [];
	if ( ! results ) {
		live.dispatch( { type: 'FAILED' } );
		return;
	}
	const isLate = startTurn();
	live.dispatch( { type: 'CHECKED', post, results } );
	if ( isLate() ) {
		await nextTask();
	}
	// If the typing has gone on, the word that looked finished may not be. The next pause shows the rest.
	if ( keys === waiting.keys ) {
		show();
	}
}

/** Sets about checking without waiting for a pause. True if there was no need, as the findings are up to date. */
export function checkNow(): boolean {
	const { hasFailed, checked } = live.state;
	if ( waiting.step || hasFailed ) {
		return false;
	}
	followCanvas();
	const post = readPost( startTurn() );
	if ( post && checked && isSameJob( post, checked.post ) ) {
		// The worker has no part in where a block is, or in what is ignored.
		if (
			! isSameList( post.parts, checked.post.parts ) ||
			! isSameList( post.ignoredEntries, checked.post.ignoredEntries )
		) {
			live.dispatch( { ...checked, type: 'CHECKED', post } );
		}
		show();
		return true;
	}
	waiting.step = ( post ? check( post ) : nextTask() ).finally( () => {
		waiting.step = undefined;
		if ( ! post ) {
			checkNow();
		}
	} );
	return false;
}

/**
 * Runs an action at a moment when the findings are those of the post as it is: at once, if they already are. It is a
 * callback, since the post could change before whoever awaited a promise went on. It is not run if the checks fail.
 */
export async function whenChecked< Result >(
	action: () => Result
): Promise< Result | undefined > {
	while ( ! checkNow() ) {
		if ( live.state.hasFailed ) {
			return undefined;
		}
		await waiting.step;
	}
	return action();
}

export function retry(): void {
	live.dispatch( { type: 'RETRIED' } );
	checkNow();
}

export function startLiveCheck(): void {
	live.subscribe( ( { findings }, before ) => {
		if ( findings !== before.findings ) {
			dispatch( store ).receiveFindings( findings );
		}
	} );
	subscribe( schedule );
	followMediaDialog();
	document.addEventListener( 'input', onKey, true );
	// The canvas is replaced when the preview changes device, or the code editor closes.
	document.addEventListener( 'load', onRedraw, true );
	for ( const event of [ 'hookAdded', 'hookRemoved' ] ) {
		addAction( event, 'editor-guidelines', ( hook: string ) => {
			if (
				[ CHECK_TYPES_FILTER, TEXT_ATTRIBUTES_FILTER ].includes( hook )
			) {
				readerFor.clear();
				schedule();
			}
		} );
	}
	schedule();
}
