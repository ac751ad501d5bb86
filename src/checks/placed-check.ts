import { checksOf, isBlockId } from '../guidelines/entries';
import type { Check, Entries } from '../guidelines/types';
import { isOfWording } from './quoted';
import type { Subject } from './subject';

/** A check, with what the engine has to know of its surroundings. */
export interface PlacedCheck {
	check: Check;
	/** The block that it is under, or null under a category. */
	block: string | null;
	isOfWording: boolean;
}

/** The checks that hold for a post type. */
export const placeChecks = (
	entries: Entries,
	postType?: string
): PlacedCheck[] =>
	[ ...entries ].flatMap( ( [ id, entry ] ) =>
		checksOf( entry, postType ).map( ( check ) => ( {
			check,
			block: isBlockId( id ) ? id : null,
			isOfWording: isOfWording( check ),
		} ) )
	);

/** The blocks whose check of alt text holds for the featured image too. */
const IMAGES = [ null, 'core/image', 'core/post-featured-image' ];

export const applies = (
	{ check, block }: PlacedCheck,
	{ name, field }: Subject
): boolean =>
	field === 'featured_image'
		? check.type === 'alt_text' && IMAGES.includes( block )
		: ! block || block === name;
