import { __, sprintf } from '@wordpress/i18n';
import { Inflate, gzipSync } from 'fflate';
import { tryDecoding } from './decode';
import type { Job } from './types';

export const MAX_MEGABYTES = 50;

/** Deflate packs about 1,000 to 1 at most, so a slice this long cannot overshoot the limit by much. */
const SLICE = 8192;

export interface ZipEntry {
	path: string;
	unpack: () => Uint8Array;
}

/** fflate does not export its CRC-32, but ends a gzip file with that and the size. */
function checksum( bytes: Uint8Array ): number {
	const end = gzipSync( bytes, { level: 0 } ).slice( -8 );
	return new DataView( end.buffer ).getUint32( 0, true );
}

const damaged = () =>
	new Error(
		__(
			'The file is cut short or damaged: it cannot be opened as a zip or a Word document. Download or save it again.',
			'editor-guidelines'
		)
	);

export function spend( job: Job, bytes: number ) {
	job.room -= bytes;
	if ( job.room < 0 ) {
		throw new Error(
			sprintf(
				/* translators: %d: A number of megabytes. */
				__(
					'The guide is too large: unpacked, and without its pictures, it is over the limit of %d MB.',
					'editor-guidelines'
				),
				MAX_MEGABYTES
			)
		);
	}
}

/** Stops as soon as the data outgrows `size`, as a header may lie. */
function inflate( packed: Uint8Array, size: number, job: Job ): Uint8Array {
	const bytes = new Uint8Array( size );
	let length = 0;
	const stream = new Inflate( ( chunk ) => {
		if ( length + chunk.length <= size ) {
			bytes.set( chunk, length );
		}
		length += chunk.length;
	} );
	for ( let at = 0; at < packed.length; at += SLICE ) {
		const counted = Math.max( length, size );
		try {
			stream.push(
				packed.subarray( at, at + SLICE ),
				at + SLICE >= packed.length
			);
		} catch {
			throw damaged();
		}
		spend( job, Math.max( length - counted, 0 ) );
	}
	if ( length !== size ) {
		throw damaged();
	}
	return bytes;
}

/**
 * Lists a zip's files, unpacking none. fflate's own reader believes the stated sizes, and tells neither
 * a password nor a wrong checksum.
 */
export function openZip( zip: Uint8Array, job: Job ): ZipEntry[] {
	const view = new DataView( zip.buffer, zip.byteOffset, zip.length );
	const number = ( at: number, length: 2 | 4 | 8 ): number => {
		if ( at < 0 || at + length > zip.length ) {
			throw damaged();
		}
		if ( length === 8 ) {
			return Number( view.getBigUint64( at, true ) );
		}
		return view[ length === 2 ? 'getUint16' : 'getUint32' ]( at, true );
	};

	let end = zip.length - 22;
	while ( number( end, 4 ) !== 0x06054b50 ) {
		if ( zip.length - --end > 0xffff + 22 ) {
			throw damaged();
		}
	}
	const zip64 =
		end >= 20 && number( end - 20, 4 ) === 0x07064b50
			? number( end - 12, 8 )
			: undefined;
	const count = zip64 ? number( zip64 + 32, 8 ) : number( end + 10, 2 );
	let next = zip64 ? number( zip64 + 48, 8 ) : number( end + 16, 4 );

	const unpack = ( header: number ) => {
		if ( number( header + 8, 2 ) % 2 ) {
			throw new Error(
				__(
					'The zip is encrypted. Make it again with no password.',
					'editor-guidelines'
				)
			);
		}
		// A number too large for its field is in the extra field whose id is 1.
		let extra = header + 46 + number( header + 28, 2 );
		const fields = [ 24, 20, 42 ].map( ( at ) => number( header + at, 4 ) );
		while ( fields.includes( 0xffffffff ) && number( extra, 2 ) !== 1 ) {
			extra += 4 + number( extra + 2, 2 );
		}
		const [ size, packedSize, local ] = fields.map( ( value ) =>
			value === 0xffffffff ? number( ( extra += 8 ) - 4, 8 ) : value
		);
		spend( job, Math.max( size, packedSize ) );

		const start =
			local + 30 + number( local + 26, 2 ) + number( local + 28, 2 );
		const packed = zip.subarray( start, start + packedSize );
		const method = number( header + 10, 2 );
		if ( method !== 0 && method !== 8 ) {
			throw new Error(
				__(
					'The zip uses a kind of compression that cannot be read. Make it again with the standard one, Deflate.',
					'editor-guidelines'
				)
			);
		}
		const bytes = method ? inflate( packed, size, job ) : packed;
		if ( checksum( bytes ) !== number( header + 16, 4 ) ) {
			throw damaged();
		}
		return bytes;
	};

	const entries: ZipEntry[] = [];
	for ( let index = 0; index < count; index++ ) {
		const header = next;
		if ( number( header, 4 ) !== 0x02014b50 ) {
			throw damaged();
		}
		const nameEnd = header + 46 + number( header + 28, 2 );
		const name = zip.subarray( header + 46, nameEnd );
		const path =
			tryDecoding( name, 'utf-8' ) ??
			tryDecoding( name, job.encoding ?? 'windows-1252' ) ??
			String( index );
		next = nameEnd + number( header + 30, 2 ) + number( header + 32, 2 );
		if ( ! /[\\/]$/.test( path ) ) {
			entries.push( { path, unpack: () => unpack( header ) } );
		}
	}
	return entries;
}
