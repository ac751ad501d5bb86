import type { BlockTypeShape } from './content-role';

const ALWAYS = [
	'core/image',
	'core/gallery',
	'core/post-featured-image',
	'core/site-logo',
];

/** Whether a block shows an image, or is waiting for one. */
export function showsImage(
	name: string,
	attributes: Record< string, unknown >,
	type: BlockTypeShape | undefined
): boolean {
	if ( ALWAYS.includes( name ) || attributes.useFeaturedImage ) {
		return true;
	}
	// These two take an image or a video.
	if ( name === 'core/cover' ) {
		return !! attributes.url && attributes.backgroundType === 'image';
	}
	if ( name === 'core/media-text' ) {
		return attributes.mediaType === 'image';
	}
	return Object.entries( type?.attributes ?? {} ).some(
		( [ key, definition ] ) => {
			const { selector, source } = ( definition ?? {} ) as Record<
				string,
				string | undefined
			>;
			const value = attributes[ key ];
			// Rich text is slow to turn into markup, and its plain text has this character for each image.
			const mayHaveOne =
				( value as { text?: string } )?.text?.includes?.( '\uFFFC' ) !==
				false;
			return (
				!! value &&
				( /\bimg\b/.test( selector ?? '' ) ||
					( !! source &&
						mayHaveOne &&
						/<img\s/i.test( String( value ) ) ) )
			);
		}
	);
}
