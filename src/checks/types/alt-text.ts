import { __ } from '@wordpress/i18n';
import { complain } from '../bounds';
import { altTextLimit } from '../descriptions';
import type { CheckType } from '../rule';

import { attributeOf, matches } from '../text/element';
import { countVisibleCharacters } from '../text/sentences';
import { visible } from '../text/words';

const FILE_NAME =
	/\.(?:jpe?g|png|gif|webp|avif|svg|heic|tiff?|bmp)$|^(?:img|dsc[nf]?|pxl|image|photo|screen ?shot)[ _-]?\d[\d ._-]*$/i;

function fault(
	alt: string,
	source: string,
	isFeatured: boolean,
	max = Infinity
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
	return count > max ? complain( altTextLimit( max ), count ) : undefined;
}

/** An image with no alt text, a file's name for one, or too much of it. */
export const altText: CheckType< { max?: number } > = ( { max } ) => ( {
	find: ( subject ) =>
		subject.attributes.isDecorative || subject.bound.includes( 'alt' )
			? []
			: subject.elements.flatMap( ( image ) => {
					const read = ( name: string ): string =>
						attributeOf( image, name ) ?? '';
					const source =
						image.tag === 'img' &&
						! image.isMasked &&
						read( 'src' );
					if (
						! source ||
						[ 'none', 'presentation' ].includes( read( 'role' ) ) ||
						read( 'aria-hidden' ) === 'true'
					) {
						return [];
					}
					const text = visible( read( 'alt' ) );
					// A Cover has no switch for it: leaving the alt text empty is how its background is marked decorative.
					const message =
						( text ||
							! matches(
								image,
								'.wp-block-cover__image-background'
							) ) &&
						fault(
							text,
							source,
							subject.field === 'featured_image',
							max
						);
					return message
						? {
								message,
								text,
								run: image.run,
								start: image.start,
								end: image.start,
								identity: source,
						  }
						: [];
			  } ),
} );
