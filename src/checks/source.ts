/** The markup that is checked for one block, put together from the places where its text is stored. Mirrors Source.php. */
import { applyEdits } from './text/edits';
import type { Edit } from './text/edits';

/** A range of the markup that a fix may change. With a path it is a value among attributes, and otherwise the block's own markup. */
export interface Region {
	from: number;
	to: number;
	path?: string[];
}

export interface Source {
	html: string;
	regions: Region[];
}

/** Only for a range after every region so far. With no path, the value is stored elsewhere. */
export function put(
	source: Source,
	[ from, to, value ]: Edit,
	path?: string[]
): void {
	source.html = applyEdits( source.html, [ [ from, to, value ] ] );
	if ( path ) {
		source.regions.push( { from, to: from + value.length, path } );
	}
}

/** Adds a value as a paragraph of its own. */
export function add( source: Source, value: string, path?: string[] ): void {
	source.html += '<div>';
	put( source, [ source.html.length, source.html.length, value ], path );
	source.html += '</div>';
}

export const regionOf = (
	{ regions }: Source,
	[ start, end ]: Edit
): Region | undefined =>
	regions.findLast( ( { from, to } ) => from <= start && end <= to );

/** A region's text with those of the edits made that are in it. */
export function edited(
	source: Source,
	region: Region,
	edits: Edit[]
): string {
	return applyEdits(
		source.html.slice( region.from, region.to ),
		edits
			.filter( ( edit ) => regionOf( source, edit ) === region )
			.map( ( [ from, to, text ] ) => [
				from - region.from,
				to - region.from,
				text,
			] )
	);
}
