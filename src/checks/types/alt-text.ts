import { __ } from '@wordpress/i18n';
import { complain } from '../bounds';
import { pluralOf } from '../declarations';
import type { CheckType, Hit } from '../rule';
import type { Subject } from '../subject';
import { attributeOf, matches, type Element } from '../text/element';
import { countVisibleCharacters } from '../text/sentences';
import { visible } from '../text/words';

type Fields = { type: string; max?: number };

const FILE_NAME =
	/\.(?:jpe?g|png|gif|webp|avif|svg|heic|tiff?|bmp)$|^(?:img|dsc[nf]?|pxl|image|photo|screen ?shot)[ _-]?\d[\d ._-]*$/i;

function fault(
	alt: string,
	source: string,
	isFeatured: boolean,
	check: Fields
): string | undefined {
	if ( ! alt ) {
		return isFeatured
			? __( 'Add alt text in the media library.', 'editor-guidelines' )
			: __(
					'Add alt text, or mark the image as decorative.',
					'editor-guidelines'
			  );
	}
	// "Harbour" is a fair description of harbour.jpg; "harbour-2" is not.
	if (
		FILE_NAME.test( alt ) ||
		( /^[^ ]*[\d_-][^ ]*$/.test( alt ) &&
			source.toLowerCase().includes( `/${ alt.toLowerCase() }.` ) )
	) {
		return __(
			'The alt text is a file name. Describe the image.',
			'editor-guidelines'
		);
	}
	const count = countVisibleCharacters( alt );
	const { max = Infinity } = check;
	return count > max ? complain( pluralOf( check, max ), count ) : undefined;
}

/** What is wrong with an element, if it is an image that needs alt text. */
function hitOn( image: Element, subject: Subject, check: Fields ): Hit | [] {
	const read = ( name: string ) => attributeOf( image, name ) ?? '';
	const source = image.tag === 'img' && ! image.isMasked && read( 'src' );
	if (
		! source ||
		[ 'none', 'presentation' ].includes( read( 'role' ) ) ||
		read( 'aria-hidden' ) === 'true'
	) {
		return [];
	}
	const text = visible( read( 'alt' ) );
	// A Cover has no switch for it: leaving the alt text empty is how its background is marked decorative.
	if ( ! text && matches( image, '.wp-block-cover__image-background' ) ) {
		return [];
	}
	const isFeatured = subject.field === 'featured_image';
	const message = fault( text, source, isFeatured, check );
	const { run, start } = image;
	return message
		? { message, text, run, start, end: start, identity: source }
		: [];
}

/** An image with no alt text, a file's name for one, or too much of it. */
export const altText: CheckType< Fields > = ( check ) => ( {
	find: ( subject ) =>
		subject.attributes.isDecorative || subject.bound.includes( 'alt' )
			? []
			: subject.elements.flatMap( ( image ) =>
					hitOn( image, subject, check )
			  ),
} );
