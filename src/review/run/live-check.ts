/** Keeps the store's findings in step with the post, away from the path of a keystroke. */
import type { Block } from '@wordpress/blocks';
import { dispatch, select, subscribe } from '@wordpress/data';
import { addAction } from '@wordpress/hooks';
import type { Finding } from '../../../types';
import { Engine } from '../../checks/engine';
import { ignoreKey, isFixable } from '../../checks/finding';
import type { Located } from '../../checks/finding';
import { CHECK_TYPES_FILTER } from '../../checks/extensions';
import { TEXT_ATTRIBUTES_FILTER } from '../../checks/labels';
import { loadedLists, subscribeToLists } from '../../checks/text/word-lists';
import { store } from '../../store';
import { currentPostType } from '../../store/block-types';
import { postBlocks } from '../../store/post-blocks';
import { isPreferred } from '../../store/preferences';
import type { OpenFinding } from '../../store/types';
import { canvasDocument, shownIn } from '../canvas';
import { Signal } from '../signal';
import { BlockReader, htmlParts, isKeptAsSaved } from './editor-blocks';
import { factsOf } from './facts';
import { IgnoredPlaces } from './ignored-places';
import { featuredImage, followMediaDialog, site } from './surroundings';
import { watchTyping } from './typing';

/** In milliseconds: the pause that a check waits for, the longest that it waits, and the longest that it runs at a time. */
const PAUSE = 300;
const PATIENCE = 5000;
const SLICE = 6;

/** Between slices. With none, the browser finds no time of its own to collect garbage, and does it in ours. */
const REST = 12;

export const IGNORED = 'editor_guidelines_ignored';

/** What the last check found, with all that the store has no need of. */
export const results = new Signal( {
	canvas: document,
	/** Ignored or not. */
	all: [] as Located[],
	/** By the IDs that they have in the store. */
	open: new Map< string, Located >(),
	/** By the entry that the post stores for them. */
	ignored: new Map< string, Located[] >(),
} );

export const ignoredPlaces = new IgnoredPlaces();

let reader: BlockReader;
let readerInputs: unknown[] = [];
let postInputs: unknown[] = [];
let all: Located[] = [];
let ignored = new Map< string, Located[] >();
let canvas: {
	document: Document;
	dropBeingTyped: ( findings: Located[] ) => Located[];
};
let timer = 0;
let waitingSince = 0;
let lastChange = 0;
let isStale = true;

const differ = ( a: unknown[], b: unknown[] ): boolean =>
	a.some( ( value, index ) => value !== b[ index ] );

function schedule(): void {
	lastChange = Date.now();
	if ( ! timer ) {
		waitingSince = lastChange;
		timer = window.setTimeout( wake, PAUSE );
	}
}

function wake(): void {
	const wait =
		Math.min( lastChange + PAUSE, waitingSince + PATIENCE ) - Date.now();
	timer = 0;
	if ( wait > 0 || ! check( window.performance.now() + SLICE ) ) {
		timer = window.setTimeout( wake, Math.max( wait, REST ) );
	}
}

/** For a change that the stores do not show. */
function refresh(): void {
	isStale = true;
	schedule();
}

function followCanvas(): void {
	const shown = canvasDocument();
	if ( canvas?.document !== shown ) {
		canvas = {
			document: shown,
			dropBeingTyped: watchTyping( shown, refresh ),
		};
		isStale = true;
		// Blocks are drawn some time after the store has them, and drawn anew without it changing.
		if ( shown !== document ) {
			new window.MutationObserver( refresh ).observe( shown, {
				childList: true,
				subtree: true,
			} );
		}
	}
}

function canFix( located: Located ): boolean {
	const { clientId } = located;
	if ( ! isFixable( located ) ) {
		return false;
	}
	if ( ! clientId ) {
		return true;
	}
	const block = select( 'core/block-editor' ).getBlock( clientId ) as
		| Parameters< typeof isKeptAsSaved >[ 0 ]
		| null;
	return (
		!! block &&
		! isKeptAsSaved( block ) &&
		( htmlParts( block )?.length ?? 1 ) === 1
	);
}

function choicesOf( located: Located ): string[] {
	const { hit } = located;
	return [ hit.replacement ?? [], hit.alternatives ?? [] ]
		.flat()
		.filter( ( replacement ) =>
			canFix( { ...located, hit: { ...hit, replacement } } )
		);
}

const isAlike = ( a: Finding, b: Finding ): boolean =>
	a.text === b.text &&
	a.message === b.message &&
	a.quoted === b.quoted &&
	a.level === b.level &&
	a.replacement === b.replacement &&
	a.pattern?.id === b.pattern?.id &&
	a.pattern?.title === b.pattern?.title &&
	a.path.length === b.path.length &&
	! differ( a.path, b.path );

/** The engine gives the same object for a finding whose block has neither changed nor moved. */
const described = new WeakMap<
	Located,
	{ key: string; nth?: number; item?: OpenFinding }
>();

function describe(
	located: Located,
	id: string,
	old?: OpenFinding
): OpenFinding {
	const { clientId, finding } = located;
	const choices = choicesOf( located );
	const item = {
		id,
		clientId,
		shownIn: shownIn( located ),
		finding,
		canFix: choices.some( ( choice ) => choice === finding.replacement ),
		choices,
	};
	return old &&
		isAlike( old.finding, finding ) &&
		old.shownIn === item.shownIn &&
		old.choices.length === choices.length &&
		! differ( old.choices, choices )
		? old
		: item;
}

/** Dispatches only a change that someone would see, and keeps the objects of the findings that stay. */
function publish(): void {
	const before = select( store ).getOpenFindings();
	let byId: Map< string, OpenFinding > | undefined;
	const open = new Map< string, Located >();
	const hidden = new Set( [ ...ignored.values() ].flat() );
	const repeats = new Map< string, number >();
	const findings: OpenFinding[] = [];
	for ( const located of canvas.dropBeingTyped( all ) ) {
		const { clientId, finding } = located;
		const known = described.get( located ) ?? {
			key: `${
				clientId ?? finding.footnote ?? finding.field
			}|${ ignoreKey( located ) }`,
		};
		const nth = repeats.get( known.key ) ?? 0;
		repeats.set( known.key, nth + 1 );
		if ( hidden.has( located ) ) {
			continue;
		}
		if (
			! known.item ||
			known.nth !== nth ||
			known.item.shownIn !== shownIn( located )
		) {
			const id = `${ known.key }|${ nth }`;
			byId ??= new Map( before.map( ( item ) => [ item.id, item ] ) );
			known.item = describe( located, id, byId.get( id ) );
			known.nth = nth;
			described.set( located, known );
		}
		open.set( known.item.id, located );
		findings.push( known.item );
	}
	if ( findings.length !== before.length || differ( findings, before ) ) {
		dispatch( store ).receiveFindings( findings );
	}
	results.set( { canvas: canvas.document, all, open, ignored } );
}

/** Returns false if time ran out. */
function check( deadline: number ): boolean {
	const postType = currentPostType( select );
	const entries = select( store ).getEntriesForPost();
	const engineInputs = [ entries, postType, loadedLists() ];
	if ( differ( engineInputs, readerInputs ) ) {
		readerInputs = engineInputs;
		reader = new BlockReader(
			new Engine( entries, postType, select( store ).isWholePost() ),
			site
		);
	}
	if ( ( reader.engine.isIdle && ! all.length ) || ! postType ) {
		return true;
	}

	followCanvas();
	const blocks = postBlocks( select );
	const [ title, excerpt, entriesIgnored, meta ] = [
		'title',
		'excerpt',
		IGNORED,
		'meta',
	].map( ( name ) => select( 'core/editor' ).getEditedPostAttribute( name ) );
	const image = featuredImage();
	const facts = factsOf( postType );
	const inputs = [
		reader,
		blocks,
		title,
		excerpt,
		entriesIgnored,
		meta?.footnotes,
		image,
		JSON.stringify( facts ),
		isPreferred( select, 'underlines' ),
	];
	if ( differ( inputs, postInputs ) || reader.isOutdated ) {
		const placed = reader.read( blocks, deadline );
		if ( ! placed ) {
			return false;
		}
		postInputs = inputs;
		all = reader.engine.assemble( {
			title,
			excerpt,
			footnotes: meta?.footnotes,
			featuredImage: image && {
				url: image.source_url,
				alt: image.alt_text,
			},
			facts,
			blocks: placed,
		} );
		ignored = ignoredPlaces.resolve( entriesIgnored ?? [], all );
		isStale = true;
		// Thousands of findings are too many to assemble and to show in one go.
		if ( window.performance.now() > deadline + 2 * SLICE ) {
			return false;
		}
	}
	if ( isStale ) {
		isStale = false;
		publish();
	}
	return true;
}

/** Brings the store's findings up to date, without waiting for a pause. */
export function checkNow(): void {
	check( Infinity );
}

/**
 * Listed findings as they are at this moment, in the post's order. The editor gives every block a new client ID when
 * it reads the post anew, and the list follows only after a pause, so a block may have to be found by its place.
 */
export function locate( items: OpenFinding[] ): Located[] {
	checkNow();
	const blocks = postBlocks( select );
	const { open } = results.value;
	const chosen = new Set(
		items.map( ( { id, clientId = '', finding } ) => {
			const [ top, ...inner ] = finding.path;
			const inPlace = inner.reduce< Block | undefined >(
				( block, index ) =>
					block?.name === 'core/block'
						? block
						: block?.innerBlocks[ index ],
				blocks[ top ]
			);
			return (
				open.get( id ) ??
				( inPlace &&
					open.get( id.replace( clientId, inPlace.clientId ) ) )
			);
		} )
	);
	return all.filter( ( located ) => chosen.has( located ) );
}

export function startLiveCheck(): void {
	subscribe( schedule );
	subscribeToLists( schedule );
	followMediaDialog();
	// The canvas is replaced when the preview changes device, or the code editor closes.
	document.addEventListener( 'load', refresh, true );
	for ( const event of [ 'hookAdded', 'hookRemoved' ] ) {
		addAction( event, 'editor-guidelines', ( hook: string ) => {
			if (
				[ CHECK_TYPES_FILTER, TEXT_ATTRIBUTES_FILTER ].includes( hook )
			) {
				readerInputs = [];
				schedule();
			}
		} );
	}
	schedule();
}
