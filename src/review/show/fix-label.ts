import { __, sprintf } from '@wordpress/i18n';

/** What a button says that replaces `text`. A rule about a mark often finds the letter before it too. */
export function fixLabel( text: string, choice: string ): string {
	if ( ! choice ) {
		return __( 'Remove it', 'editor-guidelines' );
	}
	const dropped = text.startsWith( choice )
		? text.slice( choice.length )
		: '';
	return /^\p{P}+$/u.test( dropped )
		? sprintf(
				/* translators: %s: A punctuation mark. */
				__( 'Remove “%s”', 'editor-guidelines' ),
				dropped
		  )
		: sprintf(
				/* translators: %s: The word to use. */
				__( 'Change to “%s”', 'editor-guidelines' ),
				choice
		  );
}
