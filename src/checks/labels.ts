/** The texts that a block keeps in its comment, such as the label of Search's button. Mirrors Labels.php. */
import { applyFilters } from '@wordpress/hooks';
import type { BlockMarkup } from './subject';
import { readMarkup } from './text/markup';
import { visible } from './text/words';

export const TEXT_ATTRIBUTES_FILTER = 'editorGuidelines.textAttributes';

/** Blocks give these the role `content` too, but no one reads them. */
const NOT_PROSE =
	/^(?:url|href|src|id|rel|type|icon|latex|datetime|slug)$|[a-z](?:URL|Url|Href|Src|Id|ID|Type|Target|Slug|Icon)$/;

const textOf = ( html: string ): string =>
	visible(
		readMarkup( html )
			.runs.map( ( { text } ) => text )
			.join( ' ' )
	);

/** The keys that lead to each, and its markup. */
export function labelsOf(
	{ name, attributes, definitions = {}, html }: BlockMarkup,
	bound: string[]
): Array< [ string[], string ] > {
	const declared = Object.entries( definitions )
		.filter(
			( [ key, definition = {} ] ) =>
				( definition.role ?? definition.__experimentalRole ) ===
					'content' &&
				! definition.source &&
				! definition.enum &&
				key in attributes &&
				attributes[ key ] !== definition.default &&
				! bound.includes( key ) &&
				! NOT_PROSE.test( key )
		)
		.map( ( [ key ] ) => key );
	const paths = applyFilters(
		TEXT_ATTRIBUTES_FILTER,
		declared,
		name,
		attributes
	) as string[];

	let shown: string | undefined;
	return [ ...new Set( paths ) ].flatMap( ( path ) => {
		const keys = String( path ).split( '.' );
		const value = keys.reduce< unknown >(
			( inside, key ) =>
				( inside as Record< string, unknown > | undefined )?.[ key ],
			attributes
		);
		// One that the markup has too is checked there.
		return typeof value === 'string' &&
			! ( shown ??= textOf( html ) ).includes( textOf( value ) )
			? [ [ keys, value ] ]
			: [];
	} );
}
