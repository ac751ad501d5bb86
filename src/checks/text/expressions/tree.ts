/** The parts of an expression. Mirrors Tree.php. */
import signs from '../../../../includes/Checks/Text/Expressions/signs.json';

/** So many characters, or with none a place between two. */
export interface Atom {
	kind: 'atom';
	/** In PCRE's notation, and with nothing in it that the two engines read differently. */
	source: string;
	width: number;
	/** Undefined where case makes no difference. */
	ignoresCase?: boolean;
	/** If it stands for itself. */
	text?: string;
}

export type Node =
	| Atom
	| { kind: 'sequence' | 'either'; parts: Node[] }
	| { kind: 'group'; parts: [ Node ]; number: number }
	| { kind: 'look'; parts: [ Node ]; isBehind: boolean; isNot: boolean }
	| {
			kind: 'repeat';
			parts: [ Node ];
			min: number;
			max: number;
			isLazy: boolean;
	  }
	| { kind: 'reference'; number: number; ignoresCase: boolean };

export const WORD = `[${ signs.classes.w }]`;
export const BOUNDARY = `(?:(?<=${ WORD })(?!${ WORD })|(?<!${ WORD })(?=${ WORD }))`;

export const toRegExp = (
	source: string,
	ignoresCase = false,
	flags = ''
): RegExp =>
	new RegExp(
		source
			.replaceAll( '\\x{', '\\u{' )
			.replace( /\\p\{(?=\w{3})/g, '\\p{sc=' ),
		`${ flags }${ ignoresCase ? 'i' : '' }u`
	);

export const partsOf = ( node: Node ): Node[] =>
	'parts' in node ? node.parts : [];

export const has = ( node: Node, test: ( part: Node ) => boolean ): boolean =>
	test( node ) || partsOf( node ).some( ( part ) => has( part, test ) );

/** The fewest and the most characters that it can match. */
export function widthOf( node: Node ): [ number, number ] {
	if ( node.kind === 'atom' ) {
		return [ node.width, node.width ];
	}
	if ( node.kind === 'look' || node.kind === 'reference' ) {
		return [ 0, node.kind === 'look' ? 0 : Infinity ];
	}
	const widths = node.parts.map( widthOf );
	switch ( node.kind ) {
		case 'repeat':
			return [
				widths[ 0 ][ 0 ] * node.min,
				widths[ 0 ][ 1 ] * node.max || 0,
			];
		case 'either':
			return widths.reduce( ( a, b ) => [
				Math.min( a[ 0 ], b[ 0 ] ),
				Math.max( a[ 1 ], b[ 1 ] ),
			] );
		default:
			return widths.reduce(
				( a, b ) => [ a[ 0 ] + b[ 0 ], a[ 1 ] + b[ 1 ] ],
				[ 0, 0 ]
			);
	}
}
