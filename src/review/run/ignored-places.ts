import {
	anchorOf,
	byKey,
	covered,
	isAnchor,
	successor,
} from '../../checks/ignored';
import { ignoreKey } from '../../checks/finding';
import type { Located } from '../../checks/finding';

interface Followed {
	/** The entry as it would be made now. */
	anchor: string;
	/** Its key and its block, with the like findings there and which of them it is. */
	key: string;
	owner?: string;
	neighbours: Located[];
	nth: number;
	isGone?: boolean;
}

const ownerOf = ( { clientId, finding }: Located ): string | undefined =>
	clientId ?? finding.footnote ?? finding.field;

const inSameBlock = (
	{ neighbours, nth }: Followed,
	now: Located[]
): Located | undefined =>
	now.length === neighbours.length
		? now[ nth ]
		: successor( nth, neighbours, now );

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

	/**
	 * The entries to store with the text as it is now, less those of deleted places, which could pass for later ones.
	 * Call `adopt` once the post has them in place of its own.
	 */
	renew( entries: string[] ): { renewed: string[]; adopt: () => void } {
		const kept = entries
			.map( ( entry ) => ( {
				entry,
				known: this.followed.get( entry ),
			} ) )
			.filter( ( { known } ) => ! known?.isGone );
		return {
			renewed: kept.map( ( { entry, known } ) => known?.anchor ?? entry ),
			adopt: () =>
				kept.forEach(
					( { known } ) =>
						known && this.followed.set( known.anchor, known )
				),
		};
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
		const located =
			( known &&
				inSameBlock( known, inOwner( known.key, known.owner ) ) ) ??
			covered( known?.anchor ?? entry, groups )[ 0 ];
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
			neighbours,
			nth: neighbours.indexOf( located ),
		} );
		return [ located ];
	}
}
