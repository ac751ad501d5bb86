import { anchorOf, byKey, covered, isAnchor } from '../../checks/ignored';
import { ignoreKey } from '../../checks/finding';
import type { Located } from '../../checks/finding';

interface Followed {
	/** The entry as it would be made now. */
	anchor: string;
	/** Its key and its block, with which of how many it is there. */
	key: string;
	owner?: string;
	nth: number;
	count: number;
	isGone?: boolean;
}

const ownerOf = ( { clientId, finding }: Located ): string | undefined =>
	clientId ?? finding.footnote ?? finding.field;

/** Follows each place that is ignored through the author's edits, which may leave nothing of the text that it is stored by. */
export class IgnoredPlaces {
	private followed = new Map< string, Followed >();

	/** What each of the post's entries stands for now. */
	resolve(
		entries: string[],
		findings: Located[]
	): Map< string, Located[] > {
		const groups = byKey( entries.length ? findings : [] );
		return new Map(
			entries.map( ( entry ) => [
				entry,
				isAnchor( entry )
					? this.follow( entry, groups )
					: covered( entry, groups ),
			] )
		);
	}

	/** The entry to store in its place. None for a place that has been deleted, which could pass for a later one. */
	renew( entry: string ): string[] {
		const known = this.followed.get( entry );
		if ( known ) {
			this.followed.set( known.anchor, known );
		}
		return known?.isGone ? [] : [ known?.anchor ?? entry ];
	}

	private follow(
		entry: string,
		groups: Map< string, Located[] >
	): Located[] {
		const known = this.followed.get( entry );
		const inOwner = ( key: string, owner?: string ): Located[] =>
			groups
				.get( key )
				?.filter( ( other ) => ownerOf( other ) === owner ) ?? [];
		const same = known ? inOwner( known.key, known.owner ) : [];
		const [ located ] =
			known && same.length === known.count
				? [ same[ known.nth ] ]
				: covered( known?.anchor ?? entry, groups );
		if ( ! located ) {
			if ( known ) {
				known.isGone = true;
			}
			return [];
		}
		const [ key, owner ] = [ ignoreKey( located ), ownerOf( located ) ];
		const neighbours = inOwner( key, owner );
		this.followed.set( entry, {
			anchor: anchorOf( located, groups.get( key ) ?? [] ),
			key,
			owner,
			nth: neighbours.indexOf( located ),
			count: neighbours.length,
		} );
		return [ located ];
	}
}
