import { __, sprintf } from '@wordpress/i18n';
import { tell } from './decode';
import type { InputFile } from './types';

export type Kind = 'markdown' | 'html' | 'zip';

const EXTENSIONS: [ RegExp, Kind ][] = [
	[ /\.(md|markdown|mdown|mkd|mdx|txt)$/i, 'markdown' ],
	[ /\.(html?|xhtml)$/i, 'html' ],
	// A Word document is a zip, and is told from others by what is in it.
	[ /\.(zip|do[ct][xm])$/i, 'zip' ],
];

/** Text that is none of ours. */
const OTHER_KINDS: [ RegExp, string ][] = [
	[ /^MIME-Version:[^]*multipart\/related/im, 'MHTML' ],
	[ /^(\xEF\xBB\xBF)?<\?xml(?![^]*<(!doctype )?html)/i, 'XML' ],
];

export function kindByName( path: string ): Kind | undefined {
	return EXTENSIONS.find( ( [ pattern ] ) => pattern.test( path ) )?.[ 1 ];
}

export function otherKind( name: string ): Error {
	return new Error(
		sprintf(
			/* translators: %s: A kind of file, such as PDF. */
			__(
				'This kind of file (%s) cannot be imported. Save it as Word (.docx), HTML or Markdown.',
				'editor-guidelines'
			),
			name
		)
	);
}

/** Goes by the content before the name, as files get renamed. */
export function kindOf( { path, bytes }: InputFile ): Kind {
	const start = String.fromCharCode( ...bytes.subarray( 0, 512 ) );
	if ( /^PK(\x03\x04|\x05\x06|\x07\x08)/.test( start ) ) {
		return 'zip';
	}
	if ( start.startsWith( '\xD0\xCF\x11\xE0' ) ) {
		throw new Error(
			__(
				'This is an old Office file (such as .doc), or one with a password. Save it as .docx, with no password.',
				'editor-guidelines'
			)
		);
	}
	const other =
		tell( 'not_text', start ) ??
		OTHER_KINDS.find( ( [ pattern ] ) => pattern.test( start ) )?.[ 1 ];
	if ( other ) {
		throw otherKind( other );
	}
	const opening = start.replace( /[\0\x80-\xFF]/g, '' );
	return /^\s*(<\?xml[^>]*>\s*)?<(!doctype html|html[\s>])/i.test( opening )
		? 'html'
		: kindByName( path ) ?? 'markdown';
}
