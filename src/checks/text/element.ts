/** An element of a block's markup. Mirrors Element.php. */
import { decodeEntities } from '@wordpress/html-entities';

export interface Element {
	tag: string;
	/** The rest of its opening tag. */
	source: string;
	/** Where it opens: a run, and an offset in it. */
	run: number;
	start: number;
	/** Where it closes, if that is in the same run. */
	end?: number;
	/** In the markup: where its tag's name ends, and where what it holds starts and ends. */
	afterName?: number;
	innerFrom?: number;
	innerTo?: number;
	hasText?: boolean;
	isMasked?: boolean;
}

export const ENTITY = /&(?:#\d{1,7}|#x[\da-f]{1,6}|[a-z][a-z\d]{1,31});/gi;

/** Decoding takes a document, so the worker is sent the entities that it will meet. */
export const knownEntities = new Map< string, string >();

export function decode( entity: string ): string {
	const text = knownEntities.get( entity ) ?? decodeEntities( entity );
	// A browser reads `&notes;` as `¬es;`. No one means that.
	return [ ...text ].length > 2 ? entity : text;
}

export function attributeOf(
	{ source }: Element,
	name: string
): string | undefined {
	if ( ! source.toLowerCase().includes( name ) ) {
		return undefined;
	}
	for ( const [ , key, ...values ] of source.matchAll(
		/([^\t-\r =/]+)(?:[\t-\r ]*=[\t-\r ]*(?:"([^"]*)"|'([^']*)'|([^\t-\r ]*)))?/g
	) ) {
		if ( key.toLowerCase() === name ) {
			return values.join( '' ).replace( ENTITY, decode );
		}
	}
	return undefined;
}

/**
 * Goes by the tag and classes of a selector's last part, which is all that the
 * selectors of block attributes need. Undefined for one that says more than that.
 */
export function matches(
	element: Element,
	selector: string
): boolean | undefined {
	let isMatch = false;
	for ( const choice of selector.split( ',' ) ) {
		const found = /(?:^|[ >])([a-z][a-z0-9-]*)?((?:\.[\w-]+)*)$/.exec(
			choice.trim()
		);
		if ( ! found ) {
			return undefined;
		}
		const [ , tag = element.tag, classes ] = found;
		isMatch ||=
			tag === element.tag &&
			classes.split( '.' ).every(
				( name ) =>
					! name ||
					attributeOf( element, 'class' )
						?.split( /[\t-\r ]+/ )
						.includes( name )
			);
	}
	return isMatch;
}
