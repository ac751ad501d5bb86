/** Writes an expression for JavaScript's own engine. */
import { eitherCase } from './either-case';
import { BOUNDARY, WORD, has, toRegExp, widthOf } from './tree';
import type { Node } from './tree';

const hasCase = ( tree: Node, ignoresCase: boolean ): boolean =>
	has(
		tree,
		( node ) => 'ignoresCase' in node && node.ignoresCase === ignoresCase
	);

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
function halfBoundary( parts: Node[], place: number ): string | undefined {
	const node = parts[ place ];
	if ( node.kind !== 'atom' || node.source !== BOUNDARY ) {
		return undefined;
	}
	if ( isWordAt( parts[ place + 1 ], 0 ) ) {
		return `(?<!${ WORD })`;
	}
	return isWordAt( parts[ place - 1 ], -1 ) ? `(?!${ WORD })` : undefined;
}

/** A group that took no part matches nothing on the server. Here it would match the empty text, any number of times. */
function reference( number: number, tree: Node ): string {
	const isNeverEmpty = has(
		tree,
		( node ) =>
			node.kind === 'group' &&
			node.number === number &&
			widthOf( node )[ 0 ] > 0
	);
	return isNeverEmpty
		? `\\${ number }(?!\\${ number }{1000})`
		: `\\${ number }`;
}

/** In `(?:[\w ]+, ?)+`, either of two rounds can take each space, so each item of a list doubles the time. Mirrors Native::untangle(). */
function untangle( node: Node & { kind: 'repeat' } ): Node[] | undefined {
	const parts =
		node.parts[ 0 ].kind === 'sequence' ? node.parts[ 0 ].parts : [];
	const [ first, last ] = [ parts[ 0 ], parts[ parts.length - 1 ] ];
	if ( ! node.min || first?.kind !== 'repeat' || last.kind !== 'repeat' ) {
		return undefined;
	}
	const [ [ set ], [ gap ] ] = [ first.parts, last.parts ];
	const takesSpaces =
		first.max === Infinity &&
		set.kind === 'atom' &&
		set.width === 1 &&
		toRegExp( set.source ).test( ' ' );
	const isGap =
		first !== last && ! last.min && gap.kind === 'atom' && gap.text === ' ';
	const round: Node = { kind: 'sequence', parts: parts.slice( 0, -1 ) };
	return takesSpaces && isGap
		? [ { ...node, parts: [ round ] }, last ]
		: undefined;
}

function hasLocalFlags(): boolean {
	try {
		return !! toRegExp( '(?i:a)' );
	} catch {
		return false;
	}
}

export function toNative( tree: Node ): RegExp {
	const ignoresCase = hasCase( tree, true );
	// A flag holds for the whole, so where only some parts ignore case, each has to say so itself.
	const isMixed = ignoresCase && hasCase( tree, false );

	function write( node: Node ): string {
		switch ( node.kind ) {
			case 'atom':
				return isMixed && node.ignoresCase
					? eitherCase( node )
					: node.source;
			case 'reference': {
				const flag = isMixed && node.ignoresCase && hasLocalFlags();
				return `(?${ flag ? 'i' : '' }:${ reference(
					node.number,
					tree
				) })`;
			}
			case 'sequence':
				return node.parts
					.map(
						( part, place ) =>
							halfBoundary( node.parts, place ) ?? write( part )
					)
					.join( '' );
			case 'either':
				return `(?:${ node.parts.map( write ).join( '|' ) })`;
			case 'group':
				return `(${ write( node.parts[ 0 ] ) })`;
			case 'look':
				return `(?${ node.isBehind ? '<' : '' }${
					node.isNot ? '!' : '='
				}${ write( node.parts[ 0 ] ) })`;
			case 'repeat':
				return (
					untangle( node )?.map( write ).join( '' ) ??
					`(?:${ write( node.parts[ 0 ] ) }){${ node.min },${
						node.max < Infinity ? node.max : ''
					}}${ node.isLazy ? '?' : '' }`
				);
		}
	}
	return toRegExp( write( tree ), ignoresCase && ! isMixed, 'g' );
}
