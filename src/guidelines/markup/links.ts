/** Finds where addresses end. Mirrors Links.php. */

const WEB = /^https?:\/\/./;
const MAX_BRACKETS = 3;

const unescape = ( text: string ): string =>
	text.replace( /\\([!-/:-@[-`{-~])/g, '$1' );

/** Reads the `(address "title")` that follows a link's label. Only a web address gives an `href`. */
export function readTarget(
	text: string,
	start: number
): { href?: string; end: number } | undefined {
	let [ end, depth ] = [ start + 1, text[ start ] === '(' ? 1 : 0 ];
	if ( ! depth ) {
		return undefined;
	}
	// The limit on brackets is what keeps a text of "[](" from being read over and over.
	for ( ; depth; end++ ) {
		if (
			end >= text.length ||
			text[ end ] === '\n' ||
			depth > MAX_BRACKETS
		) {
			return undefined;
		}
		if ( text[ end ] === '\\' && '()'.includes( text[ end + 1 ] ) ) {
			end++;
		} else {
			depth +=
				Number( text[ end ] === '(' ) - Number( text[ end ] === ')' );
		}
	}
	const inside = text.slice( start + 1, end - 1 );
	const isWrapped = inside[ 0 ] === '<' && inside.includes( '>' );
	const [ address, next ] = isWrapped
		? [ inside.slice( 1, inside.indexOf( '>' ) ) ]
		: inside.split( ' ' ).filter( Boolean );
	// Several words are a remark, unless they are a title or a site generator's template.
	if ( next && ! '"\''.includes( next[ 0 ] ) && ! inside.includes( '{' ) ) {
		return undefined;
	}
	return {
		href: WEB.test( address ?? '' )
			? unescape( address ).replaceAll( ' ', '%20' )
			: undefined,
		end,
	};
}

/** Reads an address that stands in the text, less the punctuation and the `closers` of emphasis that follow it. */
export function readAddress(
	text: string,
	start: number,
	closers: string
): { href: string; end: number } | undefined {
	let [ end, open ] = [ start, -1 ];
	for ( ; end < text.length; end++ ) {
		const [ char, pair ] = [ text[ end ], text.slice( end, end + 2 ) ];
		if (
			' \t\n<>"`\u00A0\u202F\u3000'.includes( char ) ||
			pair === '](' ||
			pair === '**' ||
			char === ( open < 0 ? ')' : '(' )
		) {
			break;
		}
		if ( char === '(' || char === ')' ) {
			open = char === '(' ? end : -1;
		}
	}
	end = open < 0 ? end : open;
	const trailing = `.,;:!?'”’*\\${ closers }${
		text.slice( start, end ).includes( '[' ) ? '' : ']'
	}`;
	while ( trailing.includes( text[ end - 1 ] ) ) {
		end--;
	}
	const address = text.slice( start, end );
	return WEB.test( address ) ? { href: unescape( address ), end } : undefined;
}
