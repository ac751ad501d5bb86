import { _n, sprintf } from '@wordpress/i18n';
import { complain, describeBounds } from '../bounds';
import type { Bounds } from '../bounds';
import type { CheckType } from '../rule';

const amount = ( number: number ): string =>
	sprintf(
		/* translators: %d: A number. */
		_n(
			'%d of this block in a post',
			'%d of these blocks in a post',
			number,
			'editor-guidelines'
		),
		number
	);

/** Too few or too many of a block. Under a category it counts all blocks. */
export const count: CheckType< Bounds, true > = ( check ) => ( {
	describe: () => describeBounds( check, amount ),
	measure: ( _, applies ) => applies || undefined,
	judge( measures ) {
		const hit = {
			message: complain(
				describeBounds( check, amount ),
				measures.length
			),
		};
		return measures.length < ( check.min ?? 0 )
			? [ [ null, hit ] ]
			: measures
					.slice( check.max ?? Infinity )
					.map( ( [ place ] ) => [ place, hit ] );
	},
} );
