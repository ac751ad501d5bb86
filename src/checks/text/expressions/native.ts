/** Writes an expression for the language's own engine, if JavaScript's and PCRE would agree on it. Mirrors Native.php. */
import { BOUNDARY, WORD, has, partsOf, toRegExp, widthOf } from './tree';
import type { Node } from './tree';

const isGroup = ( { kind }: Node ): boolean => kind === 'group';

const hasCase = ( tree: Node, ignoresCase: boolean ): boolean =>
	has(
		tree,
		( node ) => 'ignoresCase' in node && node.ignoresCase === ignoresCase
	);

function isDisputed( node: Node, tree: Node ): boolean {
	const [ inner ] = partsOf( node );
	switch ( node.kind ) {
		// What an earlier round captured, and whether a round may be empty.
		case 'repeat':
			return (
				( node.max > 1 && has( inner, isGroup ) ) ||
				! widthOf( inner )[ 0 ]
			);
		// PCRE looks behind only by a fixed width.
		case 'look':
			return (
				node.isBehind &&
				( has( inner, isGroup ) ||
					( inner.kind === 'either' ? inner.parts : [ inner ] )
						.map( widthOf )
						.some( ( [ min, max ] ) => min !== max ) )
			);
		// What a group that took no part stands for.
		case 'reference':
			return ! (
				tree.kind === 'sequence' &&
				tree.parts.some(
					( part ) =>
						part.kind === 'group' && part.number === node.number
				)
			);
		default:
			return false;
	}
}

/** Whether its first (0) or last (-1) character is sure to be one of a word. */
function isWordAt( node: Node | undefined, end: 0 | -1 ): boolean {
	switch ( node?.kind ) {
		case 'atom':
			return (
				node.source === WORD ||
				/[a-zA-Z\d]/.test( node.text?.at( end ) ?? '' )
			);
		case 'either':
			return node.parts.every( ( part ) => isWordAt( part, end ) );
		case 'repeat':
			return node.min > 0 && isWordAt( node.parts[ 0 ], end );
		case 'sequence':
		case 'group':
			return isWordAt( node.parts.at( end ), end );
		default:
			return false;
	}
}

/** Half of a boundary is several times as fast, and is enough beside a letter. */
function writeInTurn( node: Node, place: number, parts: Node[] ): string {
	if ( node.kind === 'atom' && node.source === BOUNDARY ) {
		if ( isWordAt( parts[ place + 1 ], 0 ) ) {
			return `(?<!${ WORD })`;
		}
		if ( isWordAt( parts[ place - 1 ], -1 ) ) {
			return `(?!${ WORD })`;
		}
	}
	return node.kind === 'either' ? `(?:${ write( node ) })` : write( node );
}

function write( node: Node ): string {
	switch ( node.kind ) {
		case 'atom':
			return node.source;
		case 'reference':
			return `(?:\\${ node.number })`;
		case 'sequence':
			return node.parts.map( writeInTurn ).join( '' );
		case 'either':
			return node.parts.map( write ).join( '|' );
		case 'group':
			return `(${ write( node.parts[ 0 ] ) })`;
		case 'look':
			return `(?${ node.isBehind ? '<' : '' }${
				node.isNot ? '!' : '='
			}${ write( node.parts[ 0 ] ) })`;
		case 'repeat':
			return `(?:${ write( node.parts[ 0 ] ) }){${ node.min },${
				node.max < Infinity ? node.max : ''
			}}${ node.isLazy ? '?' : '' }`;
	}
}

export function toNative( tree: Node ): RegExp | undefined {
	const ignoresCase = hasCase( tree, true );
	if (
		( ignoresCase && hasCase( tree, false ) ) ||
		has( tree, ( node ) => isDisputed( node, tree ) )
	) {
		return undefined;
	}
	return toRegExp( write( tree ), ignoresCase, 'g' );
}
