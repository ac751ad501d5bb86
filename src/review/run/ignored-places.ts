/** Follows each place that is ignored through the author's edits, which may leave nothing of the text that it is stored by. */
import {
	anchorOf,
	byKey,
	covered,
	isAnchor,
	successor,
} from '../../checks/ignored';
import { ignoreKey } from '../../checks/finding';
import type { Located } from '../../checks/finding';

interface Place {
	/** The entry as it would be made now. */
	anchor: string;
	/** Its key and its block, with the like findings there and which of them it is. */
	key: string;
	owner?: string;
	neighbours: Located[];
	nth: number;
	isGone?: boolean;
}

/** By the entry that the post stores for each. */
export type Followed = Map< string, Place >;

const ownerOf = ( { clientId, finding }: Located ): string | undefined =>
	clientId ?? finding.footnote ?? finding.field;

const inSameBlock = (
	{ neighbours, nth }: Place,
	now: Located[]
): Located | undefined =>
	now.length === neighbours.length
		? now[ nth ]
		: successor( nth, neighbours, now );

function follow(
	entry: string,
	known: Place | undefined,
	groups: Map< string, Located[] >
): Place | undefined {
	const inOwner = ( key: string, owner?: string ): Located[] =>
		groups.get( key )?.filter( ( other ) => ownerOf( other ) === owner ) ??
		[];
	const located =
		( known && inSameBlock( known, inOwner( known.key, known.owner ) ) ) ??
		covered( known?.anchor ?? entry, groups )[ 0 ];
	if ( ! located ) {
		return known && { ...known, isGone: true };
	}
	const [ key, owner ] = [ ignoreKey( located ), ownerOf( located ) ];
	const neighbours = inOwner( key, owner );
	return {
		anchor: anchorOf( located, groups.get( key ) ?? [] ),
		key,
		owner,
		neighbours,
		nth: neighbours.indexOf( located ),
	};
}

/** What each of the post's entries stands for now. */
export function followIgnored(
	before: Followed,
	entries: string[],
	findings: Located[]
): { followed: Followed; ignored: Map< string, Located[] > } {
	const groups = byKey( entries.length ? findings : [] );
	const followed = new Map( before );
	function resolve( entry: string ): Located[] {
		if ( ! isAnchor( entry ) ) {
			return covered( entry, groups );
		}
		const place = follow( entry, before.get( entry ), groups );
		if ( place ) {
			followed.set( entry, place );
		}
		return place && ! place.isGone ? [ place.neighbours[ place.nth ] ] : [];
	}
	const ignored = new Map(
		entries.map( ( entry ) => [ entry, resolve( entry ) ] )
	);
	return { followed, ignored };
}

/**
 * The entries to store with the text as it is now, less those of deleted places, which could pass for later ones.
 * `places` are to be followed once the post has those entries in place of its own.
 */
export function renew(
	followed: Followed,
	entries: string[]
): { renewed: string[]; places: Followed } {
	const places: Followed = new Map();
	const renewed = entries.flatMap( ( entry ) => {
		const known = followed.get( entry );
		if ( known && ! known.isGone ) {
			places.set( known.anchor, known );
		}
		return known?.isGone ? [] : known?.anchor ?? entry;
	} );
	return { renewed, places };
}
