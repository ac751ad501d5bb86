import { __, sprintf } from '@wordpress/i18n';
import type { Finding } from '../../../types';

/** Where to look for a finding that is not among the post's own blocks. */
export function placeOf( {
	check,
	field,
	pattern,
}: Finding ): string | undefined {
	if ( check === 'confirm' ) {
		return __( 'Not confirmed', 'editor-guidelines' );
	}
	// Its message names the field.
	if ( check === 'post_field' ) {
		return undefined;
	}
	if ( pattern ) {
		return sprintf(
			/* translators: %s: A synced pattern's title. */
			__( 'In the pattern “%s”', 'editor-guidelines' ),
			pattern.title
		);
	}
	return {
		title: __( 'In the title', 'editor-guidelines' ),
		excerpt: __( 'In the excerpt', 'editor-guidelines' ),
		footnotes: __( 'In a footnote', 'editor-guidelines' ),
		featured_image: __( 'In the featured image', 'editor-guidelines' ),
		content: undefined,
	}[ field ?? 'content' ];
}
