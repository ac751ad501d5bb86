/** What checks of the post as a whole ask about the open post, with its unsaved edits. Mirrors Facts.php. */
import { select as selectStore } from '@wordpress/data';
import { cleanForSlug, safeDecodeURIComponent } from '@wordpress/url';
import type { Facts } from '../../checks/rule';
import { store } from '../../store';
import type { Select } from '../../store/block-types';

export const CONFIRMED = 'editor_guidelines_confirmed';

/** The server adds who and when, as it saves the post. */
export interface Confirmation {
	statement: string;
	user_name?: string;
	date_gmt?: string;
}

const select = selectStore as Select;

export const confirmationsOf = (
	from: Select = select
): Confirmation[] | undefined =>
	from( 'core/editor' ).getEditedPostAttribute( CONFIRMED );

export function factsOf( postType: string ): Facts {
	const { home, byType, taxonomies } = select( store ).getSite().postFields;
	const edited = select( 'core/editor' ).getEditedPostAttribute;

	function valueOf( field: string ): string | number | undefined {
		switch ( field ) {
			case 'title':
			case 'excerpt':
				return edited( field );
			case 'slug':
				// A draft gets its slug from its title when it is published.
				return (
					safeDecodeURIComponent( edited( 'slug' ) ?? '' ) ||
					cleanForSlug( edited( 'title' ) )
				);
			case 'featured_image':
				return edited( 'featured_media' ) ? 1 : 0;
			default: {
				// Only the server knows the terms of a taxonomy that REST does not show.
				const { restBase, defaultTerm } = taxonomies[ field ] ?? {};
				const ids: number[] | undefined = restBase
					? edited( restBase )
					: undefined;
				return ids?.filter( ( id ) => id !== defaultTerm ).length;
			}
		}
	}

	const fields: string[] = byType[ postType ] ?? [];
	return {
		home,
		values: Object.fromEntries(
			fields.map( ( field ) => [ field, valueOf( field ) ] )
		),
		labels: Object.fromEntries(
			fields.map( ( field ) => [ field, taxonomies[ field ]?.label ] )
		),
		confirmed: confirmationsOf()?.map( ( { statement } ) => statement ),
	};
}
