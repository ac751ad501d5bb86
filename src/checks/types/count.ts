import { __ } from '@wordpress/i18n';
import { complain, describeBounds } from '../bounds';
import type { Bounds } from '../bounds';
import type { CheckType } from '../rule';

/** Too few or too many of a block. Under a category it counts all blocks. */
export const count: CheckType< Bounds, true > = ( check, block ) => ( {
	measure: ( { name }, applies ) => ( !! name && applies ) || undefined,
	judge( measures, { values } ) {
		// Whoever asks for one Featured Image block wants a featured image, which the theme shows without the block.
		const image =
			block === 'core/post-featured-image' &&
			! measures.length &&
			check.min === 1
				? values?.featured_image
				: undefined;
		if ( image !== undefined ) {
			const message = __( 'Set a featured image.', 'editor-guidelines' );
			return image
				? []
				: [ [ null, { field: 'featured_image', message } ] ];
		}
		const hit = {
			message: complain( describeBounds( check ), measures.length ),
		};
		return measures.length < ( check.min ?? 0 )
			? [ [ null, hit ] ]
			: measures
					.slice( check.max ?? Infinity )
					.map( ( [ place ] ) => [ place, hit ] );
	},
} );
