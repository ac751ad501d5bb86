import { admits, complain, describeBounds } from '../bounds';
import type { Bounds } from '../bounds';
import { describeDeclared } from '../declarations';
import type { CheckType, Hit } from '../rule';
import { attributeOf } from '../text/element';
import { readMarkup } from '../text/markup';
import { countVisibleCharacters } from '../text/sentences';

const LINKS = [ 'internal_links', 'external_links' ];
const PLACES = [ 'title', 'excerpt', 'featured_image' ] as const;

/** Empty for an address relative to this site. None for one that leads to no other page, such as an anchor or an e-mail address. */
function hostOf( href = '' ): string | undefined {
	const address = href
		.replace( /^[ \t\n\r]+/, '' )
		.replace( /[A-Z]+/g, ( letters ) => letters.toLowerCase() );
	const host =
		/^(?:https?:)?\/\/(?:[^/?#@]*@)?(?:www\.)?([^/?#: \t\n\r]+)/.exec(
			address
		)?.[ 1 ];
	return (
		host ??
		( /^(?:$|#|\/\/|[a-z][a-z0-9+.-]*:)/.test( address ) ? undefined : '' )
	);
}

const countCharacters = ( html: string ): number =>
	readMarkup( html ).runs.reduce(
		( count, { text } ) => count + countVisibleCharacters( text ),
		0
	);

/** Too little or too much of something that the post as a whole has: its title, its featured image, its categories, its links. */
export const postField: CheckType< Bounds & { field: string }, string[] > = (
	check
) => {
	const { field, min = 0 } = check;
	const isOfLinks = LINKS.includes( field );

	function countLinks( hosts: string[], home?: string ): number {
		const own = [ '', hostOf( home ) ];
		return hosts.filter(
			( host ) => own.includes( host ) === ( field === 'internal_links' )
		).length;
	}

	return {
		measure: ( { elements } ) =>
			isOfLinks
				? elements.flatMap( ( element ) =>
						element.tag === 'a'
							? hostOf( attributeOf( element, 'href' ) ) ?? []
							: []
				  )
				: undefined,
		judge( measures, { home, values, labels } ) {
			const value = isOfLinks
				? countLinks(
						measures.flatMap( ( [ , hosts ] ) => hosts ),
						home
				  )
				: values?.[ field ];
			const count =
				typeof value === 'string' ? countCharacters( value ) : value;
			if ( typeof count !== 'number' || admits( check, count ) ) {
				return [];
			}
			const wanted = describeBounds( check, labels?.[ field ] ?? field );
			const hit: Hit = {
				field: PLACES.find( ( place ) => place === field ) ?? 'content',
				// The commonest wishes have sentences of their own.
				message: describeDeclared( check ) || complain( wanted, count ),
				identity: field + ( count < min ? '<' : '>' ),
			};
			return [ [ null, hit ] ];
		},
	};
};
