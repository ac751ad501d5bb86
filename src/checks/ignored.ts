/** Which findings an author has ignored: all that are alike, by their key, or one, by an anchor. Mirrors Ignored.php. */
import { ignoreKey } from './finding';
import type { Located } from './finding';
import { before, visible } from './text/words';

const HERE = 'here|';

/** In characters: how much text on each side an anchor has, and how much of it is enough to know the place by. */
const REACH = 40;
const ENOUGH = 12;

/**
 * The finding's key; the text before and after it; how much of that has to be left, which is more than any
 * other place had; and which of how many places it is, where several have the very same text.
 */
type Anchor = [ string, string, string, number, number, number ];

export const isAnchor = ( entry: string ): boolean => entry.startsWith( HERE );

function parse( entry: string ): Anchor | undefined {
	try {
		const anchor = JSON.parse( entry.slice( HERE.length ) );
		return anchor.map( ( part: unknown ) => typeof part ).join() ===
			'string,string,string,number,number,number'
			? anchor
			: undefined;
	} catch {
		return undefined;
	}
}

function around( { subject, hit }: Located ): [ string, string ] {
	const { run = -1, start = 0, end = 0 } = hit;
	const text = subject?.runs[ run ]?.text ?? '';
	return [
		[ ...visible( before( text, start, 400 ) ) ].slice( -REACH ).join( '' ),
		[ ...visible( text.slice( end, end + 400 ) ) ]
			.slice( 0, REACH )
			.join( '' ),
	];
}

function shared( a: string[], b: string[] ): number {
	const first = a.findIndex( ( character, at ) => character !== b[ at ] );
	return first < 0 ? a.length : first;
}

/** How many characters agree, going outwards on both sides. */
function likeness( lead: string, trail: string, located: Located ): number {
	const [ earlier, later ] = around( located );
	return (
		shared( [ ...lead ].reverse(), [ ...earlier ].reverse() ) +
		shared( [ ...trail ], [ ...later ] )
	);
}

const sizeOf = ( lead: string, trail: string ): number =>
	[ ...lead, ...trail ].length;

const enoughOf = ( size: number ): number =>
	Math.min( ENOUGH, Math.ceil( size / 2 ) );

/** Required findings cannot be ignored, so they are left out. */
export function byKey( findings: Located[] ): Map< string, Located[] > {
	const groups = new Map< string, Located[] >();
	for ( const located of findings ) {
		if ( located.finding.level !== 'required' ) {
			const key = ignoreKey( located );
			const alike = groups.get( key ) ?? [];
			alike.push( located );
			groups.set( key, alike );
		}
	}
	return groups;
}

/** `alike` are the post's findings with the same key, this one among them. */
export function anchorOf( located: Located, alike: Located[] ): string {
	const [ lead, trail ] = around( located );
	const size = sizeOf( lead, trail );
	const scores = alike.map( ( other ) => likeness( lead, trail, other ) );
	const twins = alike.filter( ( _, at ) => scores[ at ] === size );
	const rival = scores.reduce(
		( most, score, at ) =>
			alike[ at ] === located ? most : Math.max( most, score + 1 ),
		enoughOf( size )
	);
	const anchor: Anchor = [
		ignoreKey( located ),
		lead,
		trail,
		Math.min( size, rival ),
		twins.indexOf( located ),
		twins.length,
	];
	return HERE + JSON.stringify( anchor );
}

/** A finding's block and its cell or line there, with the text on each side. */
function spotOf( located: Located ): [ string, string, string ] {
	const { clientId, finding, hit } = located;
	const block = clientId ?? finding.path;
	return [
		[ block, finding.field, finding.footnote, hit.run ].join( '|' ),
		...around( located ),
	];
}

/**
 * Which of the like findings after an edit is the nth of those before it. The two have to be
 * each other's best match, so that a place that is gone does not pass for its neighbour.
 */
export function successor(
	nth: number,
	earlier: Located[],
	later: Located[]
): Located | undefined {
	const [ olds, news ] = [ earlier, later ].map( ( all ) =>
		all.map( ( located ) => JSON.stringify( spotOf( located ) ) )
	);
	if ( news.includes( olds[ nth ] ) ) {
		const rank = olds
			.slice( 0, nth )
			.filter( ( spot ) => spot === olds[ nth ] ).length;
		return later.filter( ( _, at ) => news[ at ] === olds[ nth ] )[ rank ];
	}
	const [ oldSpots, newSpots ] = [ new Set( olds ), new Set( news ) ];
	const found = bestMatch(
		earlier[ nth ],
		later.filter( ( _, at ) => ! oldSpots.has( news[ at ] ) )
	);
	const changed = earlier.filter( ( _, at ) => ! newSpots.has( olds[ at ] ) );
	return found && bestMatch( found, changed ) === earlier[ nth ]
		? found
		: undefined;
}

/** By the text around it and, where that is a tie, by being in the same place. None if that is a tie too. */
function bestMatch( located: Located, others: Located[] ): Located | undefined {
	const [ place, lead, trail ] = spotOf( located );
	const scores = others.map( ( other ) => {
		const agreed = likeness( lead, trail, other );
		if ( spotOf( other )[ 0 ] === place ) {
			return 2 * agreed + 1;
		}
		return agreed >= enoughOf( sizeOf( lead, trail ) ) ? 2 * agreed : 0;
	} );
	const best = scores.reduce( ( most, score ) => Math.max( most, score ), 1 );
	const tied = others.filter( ( _, at ) => scores[ at ] === best );
	return tied.length === 1 ? tied[ 0 ] : undefined;
}

/** The findings that a stored entry stands for. */
export function covered(
	entry: string,
	groups: Map< string, Located[] >
): Located[] {
	const anchor = isAnchor( entry ) && parse( entry );
	if ( ! anchor ) {
		return groups.get( entry ) ?? [];
	}
	const [ key, lead, trail, least, nth, twins ] = anchor;
	const alike = groups.get( key ) ?? [];
	const scores = alike.map( ( other ) => likeness( lead, trail, other ) );
	const best = scores.reduce(
		( most, score ) => Math.max( most, score ),
		least
	);
	const tied = alike.filter( ( _, at ) => scores[ at ] === best );
	// With one of several twins gone, there is no telling which.
	return tied.length >= twins && tied[ nth ] ? [ tied[ nth ] ] : [];
}
