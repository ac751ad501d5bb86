import { complain } from '../bounds';
import type { Bounds } from '../bounds';
import { describeCount } from '../descriptions';
import type { CheckType } from '../rule';

/** Too few or too many of a block. Under a category it counts all blocks. */
export const count: CheckType< Bounds, true > = ( check ) => ( {
	measure: ( { name }, applies ) => ( !! name && applies ) || undefined,
	judge( measures ) {
		const hit = {
			message: complain( describeCount( check ), measures.length ),
		};
		return measures.length < ( check.min ?? 0 )
			? [ [ null, hit ] ]
			: measures
					.slice( check.max ?? Infinity )
					.map( ( [ place ] ) => [ place, hit ] );
	},
} );
