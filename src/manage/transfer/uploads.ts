/** What was picked, dropped or pasted, as files with their paths. */
import { __, _n, sprintf } from '@wordpress/i18n';
import { STYLE_HOME } from '../../guidelines/file-kind';
import type { ChosenFile, Upload } from '../../store/admin/import-source';

/** A repository's own folders can be far larger than the guide in it. */
const isTooling = ( folder: string ): boolean =>
	( folder.startsWith( '.' ) && ! STYLE_HOME.test( folder ) ) ||
	folder === 'node_modules';

function toUpload( files: ChosenFile[] ): Upload {
	const roots = new Set(
		files.map( ( { path } ) => path.split( '/' )[ 0 ] )
	);
	return {
		files,
		name:
			roots.size === 1
				? [ ...roots ][ 0 ]
				: sprintf(
						/* translators: %d: A number. */
						_n(
							'%d file',
							'%d files',
							files.length,
							'editor-guidelines'
						),
						files.length
				  ),
	};
}

export const fromFiles = ( files: File[] ): Upload =>
	toUpload(
		files
			.map( ( file ) => ( {
				path: file.webkitRelativePath || file.name,
				file,
			} ) )
			.filter(
				( { path } ) =>
					! path.split( '/' ).slice( 1, -1 ).some( isTooling )
			)
	);

async function filesUnder( entry: FileSystemEntry ): Promise< ChosenFile[] > {
	if ( entry.isFile ) {
		const file = await new Promise< File >( ( resolve, reject ) =>
			( entry as FileSystemFileEntry ).file( resolve, reject )
		);
		return [ { path: entry.fullPath.slice( 1 ), file } ];
	}
	const reader = ( entry as FileSystemDirectoryEntry ).createReader();
	const children: FileSystemEntry[] = [];
	// A folder is listed a batch at a time, until one comes back empty.
	for ( let count = -1; count < children.length;  ) {
		count = children.length;
		children.push(
			...( await new Promise< FileSystemEntry[] >( ( resolve, reject ) =>
				reader.readEntries( resolve, reject )
			) )
		);
	}
	const wanted = children.filter(
		( { isFile, name } ) => isFile || ! isTooling( name )
	);
	return ( await Promise.all( wanted.map( filesUnder ) ) ).flat();
}

/** Call it during the event, as a drop's items are gone afterwards. */
export async function fromDrop( {
	items,
	files,
}: DataTransfer ): Promise< Upload > {
	const entries = [ ...items ].flatMap(
		( item ) => item.webkitGetAsEntry() ?? []
	);
	return entries.some( ( { isDirectory } ) => isDirectory )
		? toUpload( ( await Promise.all( entries.map( filesUnder ) ) ).flat() )
		: fromFiles( [ ...files ] );
}

export const fromText = ( text: string, path = 'pasted.md' ): Upload => ( {
	name: __( 'Pasted text', 'editor-guidelines' ),
	files: [ { path, file: new Blob( [ text ] ) } ],
	isPasted: true,
} );

export function fromClipboard( data: DataTransfer ): Upload | undefined {
	const [ html, text ] = [
		data.getData( 'text/html' ),
		data.getData( 'text/plain' ),
	];
	if ( ! text.trim() && data.files.length ) {
		return fromFiles( [ ...data.files ] );
	}
	// A code editor's HTML only colours the text, which may well be Markdown.
	if (
		/<(?:h[1-6]|p|li|dt|table|blockquote|a|b|strong|i|em)[\s>]/i.test(
			html
		)
	) {
		return fromText( html, 'pasted.html' );
	}
	return text.trim() ? fromText( text ) : undefined;
}
