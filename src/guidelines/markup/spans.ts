/** The formatting inside a paragraph, read in one pass. Mirrors Spans.php. */
import { readAddress, readTarget } from './links';
import type { Node } from './tree';

/** A mark that waits for its partner, and what has followed it. */
interface Opened {
	mark: string;
	children: Node[];
}

const MAX_OPEN = 32;
const SIGN = /\\[!-/:-@[-`{-~]|`+|\*+|_+|~+|!?\[|\]|\n|<?https?:\/\//g;
/** A mark between these is being named, as in "an asterisk (*)". */
const QUOTES = [ '()', '""', "''", '“”', '‘’' ];

const isSpace = ( char: string ): boolean =>
	' \t\n\u00A0\u202F\u3000'.includes( char );
/** Scripts without spaces are left out, since their emphasis has to touch a letter. */
const isWord = ( char: string ): boolean =>
	/[0-9A-Za-z\u00C0-\u1FFF]/.test( char );

/** For each run of backticks, where the next one as long starts on its line. */
function pairTicks( text: string ): Map< number, number > {
	const [ pairs, last ] = [ new Map(), new Map() ];
	for ( const { 0: run, index } of text.matchAll( /`+|\n/g ) ) {
		if ( run === '\n' ) {
			last.clear();
		} else {
			pairs.set( last.get( run ), index );
			last.set( run, index );
		}
	}
	return pairs;
}

const withoutLinks = ( nodes: Node[] ): Node[] =>
	nodes.flatMap( ( node ) => {
		if ( typeof node === 'string' ) {
			return node;
		}
		const children = withoutLinks( node.children );
		return node.tag === 'a' ? children : { ...node, children };
	} );

export function toSpans( text: string ): Node[] {
	const stack: Opened[] = [ { mark: '', children: [] } ];
	let ticks: Map< number, number > | undefined;

	function add( node: Node ): void {
		const { children } = stack[ stack.length - 1 ];
		if (
			typeof node === 'string' &&
			typeof children.at( -1 ) === 'string'
		) {
			children[ children.length - 1 ] += node;
		} else if ( node ) {
			children.push( node );
		}
	}

	function open( mark: string ): void {
		if ( stack.length > MAX_OPEN ) {
			add( mark );
		} else {
			stack.push( { mark, children: [] } );
		}
	}

	/** Takes a mark off the stack. Those opened after it have found no partner, and are text. */
	function close( place: number ): Opened {
		for ( const { mark, children } of stack.splice( place + 1 ) ) {
			add( mark );
			children.forEach( add );
		}
		return stack.pop() as Opened;
	}

	function nearest( fits: ( mark: string ) => boolean ): number {
		let place = stack.length - 1;
		while ( place && ! fits( stack[ place ].mark ) ) {
			place--;
		}
		return place;
	}

	// Each of these reads what begins with a sign, and gives the place to go on from.
	function code( run: string, start: number ): number {
		const end = ( ticks ??= pairTicks( text ) ).get( start );
		if ( ! end ) {
			add( run );
			return start + run.length;
		}
		const inside = text.slice( start + run.length, end );
		const isPadded =
			inside.length > 2 && inside[ 0 ] === ' ' && inside.endsWith( ' ' );
		add( {
			tag: 'code',
			children: [ isPadded ? inside.slice( 1, -1 ) : inside ],
		} );
		return end + run.length;
	}

	function emphasis( run: string, start: number ): number {
		const [ char, end ] = [ run[ 0 ], start + run.length ];
		const [ before, after ] = [
			text[ start - 1 ] ?? ' ',
			text[ end ] ?? ' ',
		];
		// One bold text straight after another.
		if (
			run === '****' &&
			stack[ stack.length - 1 ].mark === '**' &&
			! isSpace( after )
		) {
			return end;
		}
		if (
			run.length > 3 ||
			( char === '~' && run.length !== 2 ) ||
			( run.length === 1 && QUOTES.includes( before + after ) )
		) {
			add( run );
			return end;
		}
		let left = run.length;
		// People write "**Note: **", but snake_case, 2 * 3 and Lehrer*innen are not emphasis.
		const canClose =
			run === '**' ||
			( ! isSpace( before ) && ! ( char === '_' && isWord( after ) ) );
		const canOpen =
			! isSpace( after ) &&
			! ( ( char === '_' || run === '*' ) && isWord( before ) );
		while ( canClose && left ) {
			const place = nearest(
				( mark ) =>
					mark[ 0 ] === char &&
					( mark.length === left || mark.length === 3 || left === 3 )
			);
			if ( ! place ) {
				break;
			}
			const { mark, children } = close( place );
			const used = Math.min( mark.length, left, 2 );
			if ( mark.length > used ) {
				open( mark.slice( used ) );
			}
			add( {
				tag: char === '~' ? 'del' : [ 'em', 'strong' ][ used - 1 ],
				children,
			} );
			left -= used;
		}
		( left && canOpen ? open : add )( char.repeat( left ) );
		return end;
	}

	function link( start: number ): number {
		const place = nearest( ( mark ) => mark.endsWith( '[' ) );
		const target = place ? readTarget( text, start + 1 ) : undefined;
		if ( ! target ) {
			if ( place && place === stack.length - 1 ) {
				const { mark, children } = close( place );
				[ mark, ...children ].forEach( add );
			}
			add( ']' );
			return start + 1;
		}
		const { children } = close( place );
		const { href, end } = target;
		if ( href ) {
			add( {
				tag: 'a',
				href,
				children: children.length ? withoutLinks( children ) : [ href ],
			} );
		} else {
			children.forEach( add );
		}
		return end;
	}

	function address( sign: string, start: number ): number {
		const lead = sign[ 0 ] === '<' ? '<' : '';
		const closers = stack
			.map( ( { mark } ) => mark )
			.join( '' )
			.replace( /[^_~]/g, '' );
		const found = readAddress( text, start + lead.length, closers );
		if ( ! found ) {
			add( sign );
			return start + sign.length;
		}
		const { href, end } = found;
		const isWrapped = !! lead && text[ end ] === '>';
		add( isWrapped ? '' : lead );
		add( { tag: 'a', href, children: [ href ] } );
		return end + Number( isWrapped );
	}

	let at = 0;
	while ( at < text.length ) {
		SIGN.lastIndex = at;
		const { 0: sign, index: start } = SIGN.exec( text ) ?? {
			0: '',
			index: text.length,
		};
		add( text.slice( at, start ) );
		at = start + sign.length;
		switch ( sign[ 0 ] ) {
			case '\\':
				add( sign[ 1 ] );
				break;
			case '\n':
				add( { tag: 'br', children: [] } );
				break;
			case '`':
				at = code( sign, start );
				break;
			case '*':
			case '_':
			case '~':
				at = emphasis( sign, start );
				break;
			case '!':
				// A picture is not fetched, and so reads as a link. After a word, it is an exclamation.
				if ( isWord( text[ start - 1 ] ?? ' ' ) ) {
					add( '!' );
					open( '[' );
				} else {
					open( sign );
				}
				break;
			case '[':
				open( sign );
				break;
			case ']':
				at = link( start );
				break;
			case '<':
			case 'h':
				at = address( sign, start );
		}
	}
	return close( 0 ).children;
}
