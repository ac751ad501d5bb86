/** With forward slashes, and no `.`, `..` or empty parts. */
export function normalize( path: string ): string {
	const parts: string[] = [];
	for ( const part of path.normalize().split( /[\\/]/ ) ) {
		if ( part === '..' ) {
			parts.pop();
		} else if ( part && part !== '.' ) {
			parts.push( part );
		}
	}
	return parts.join( '/' );
}

/** With its closing slash, or empty at the root. */
export const folderOf = ( path: string ) =>
	path.slice( 0, path.lastIndexOf( '/' ) + 1 );

export function commonFolder( paths: string[] ): string {
	let folder = folderOf( paths[ 0 ] ?? '' );
	for ( const path of paths ) {
		while ( ! path.startsWith( folder ) ) {
			folder = folderOf( folder.slice( 0, -1 ) );
		}
	}
	return folder;
}

export const isIndex = ( path: string ) =>
	/(^|\/)(\d+[-_. ]+)?(_?index|readme)\.[^/]+$/i.test( path );
