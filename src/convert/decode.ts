import { __, sprintf } from '@wordpress/i18n';
import known from '../../includes/Transfer/encodings.json';
import type { InputFile, Job } from './types';

/** The name of the first of these signs that a file shows. Each byte is one character. */
export const tell = (
	signs: Exclude< keyof typeof known, 'names' >,
	bytes: string
) =>
	Object.entries( known[ signs ] ).find( ( [ , sign ] ) =>
		new RegExp( sign, 's' ).test( bytes )
	)?.[ 0 ];

function standardName( label: string ): string | undefined {
	const key = label.toLowerCase().replace( /[-_ ]/g, '' );
	const usual = Object.entries( known.names ).find( ( [ , [ , aliases ] ] ) =>
		new RegExp( `^(?:${ aliases })$` ).test( key )
	);
	try {
		return new TextDecoder( usual?.[ 0 ] ?? label ).encoding;
	} catch {
		return undefined;
	}
}

export function encodingNamed( label: string ): string {
	const name = standardName( label );
	if ( ! name ) {
		throw new Error(
			sprintf(
				/* translators: %s: What was given as the name of an encoding. */
				__(
					'“%s” is not a known encoding. Use a name such as UTF-8, Shift_JIS or windows-1251.',
					'editor-guidelines'
				),
				label
			)
		);
	}
	return name;
}

export function tryDecoding( bytes: Uint8Array, encoding: string ) {
	try {
		const decoder = new TextDecoder( encoding, { fatal: true } );
		// Unless it streams, Node 20 reads Windows-1252 as Latin-1, which has no curly quotes.
		return decoder.decode( bytes, { stream: true } ) + decoder.decode();
	} catch {
		return undefined;
	}
}

function latin1( bytes: Uint8Array ): string {
	let text = '';
	for ( let at = 0; at < bytes.length; at += 8192 ) {
		text += String.fromCharCode( ...bytes.subarray( at, at + 8192 ) );
	}
	return text;
}

function toText( { path, bytes }: InputFile, job: Job, declared?: string ) {
	const start = latin1( bytes.subarray( 0, 512 ) );
	const mark = tell( 'marked', start ) ?? tell( 'unmarked', start );
	if ( mark?.startsWith( 'UTF-32' ) ) {
		throw new Error(
			__(
				'The file is in UTF-32. Save it as UTF-8.',
				'editor-guidelines'
			)
		);
	}
	const utf8 = mark ? undefined : tryDecoding( bytes, 'utf-8' );
	const named =
		mark ?? job.encoding ?? ( declared && standardName( declared ) );
	// Other encodings are hardly ever valid UTF-8 by chance, so a folder may mix it with the one named.
	if ( utf8 !== undefined && ! /^(iso-2022|utf-16)/.test( named ?? '' ) ) {
		return utf8;
	}
	if ( named ) {
		const text = tryDecoding( bytes, named );
		if ( text === undefined ) {
			throw new Error(
				sprintf(
					/* translators: %s: An encoding, such as UTF-16LE. */
					__(
						'The file is cut short, or is not valid %s.',
						'editor-guidelines'
					),
					named.toUpperCase()
				)
			);
		}
		return text;
	}
	const raw = latin1( bytes );
	const doubt = tell( 'not_western', raw ) ?? tell( 'damaged', raw );
	if ( doubt && ! raw.includes( '\0' ) ) {
		throw new Error(
			__(
				'The file is not valid UTF-8, and its encoding cannot be told. Name the encoding, or save the file as UTF-8.',
				'editor-guidelines'
			)
		);
	}
	job.notes.guessed.add( path );
	return tryDecoding( bytes, 'windows-1252' ) ?? raw;
}

/** A file's text with "\n" between lines, however it was saved. `declared` is the encoding that it claims. */
export function decode( file: InputFile, job: Job, declared?: string ): string {
	const text = toText( file, job, declared )
		.replace( /^\uFEFF+|\x1A$/g, '' )
		.replace( /\r{0,2}\n|\r/g, '\n' );
	if ( /[\0-\x08\x0E-\x1F]/.test( text ) ) {
		throw new Error(
			__(
				'This is not a text file: it has binary data in it.',
				'editor-guidelines'
			)
		);
	}
	return text;
}
