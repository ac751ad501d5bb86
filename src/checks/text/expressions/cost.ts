/** The most steps that a backtracking engine could take, known before it starts. Mirrors Cost.php. */
import signs from '../../../../includes/Checks/Text/Expressions/signs.json';
import { has, toRegExp } from './tree';
import type { Atom, Node } from './tree';

/** No less than a text's length, its longest stretch without a space, and its longest of spaces. */
export type Shape = [ length: number, word: number, gap: number ];

/** In how many ways a part can match at one place, and the steps that it takes to try them all. */
type Cost = [ ways: number, steps: number ];

const SPACE = `[${ signs.classes.s }]`;
const STRETCHES = [
	/[^ \x01]{17,}/g,
	toRegExp( `${ SPACE }{2,}`, false, 'g' ),
];

export const roundUp = ( size: number ): number =>
	2 ** Math.ceil( Math.log2( size + 1 ) );

export function shapeOf( text: string ): Shape {
	const [ word, gap ] = STRETCHES.map( ( pattern ) =>
		( text.match( pattern ) ?? [] ).reduce(
			( most, { length } ) => Math.max( most, roundUp( length ) ),
			0
		)
	);
	return [ roundUp( text.length ), word || 16, gap || 1 ];
}

const takes = ( atom: Atom, character: string ): boolean =>
	atom.width > 0 &&
	( atom.text?.toLowerCase().includes( character.toLowerCase() ) ||
		toRegExp( atom.source, atom.ignoresCase ).test(
			character + character.toUpperCase()
		) );

/** The character that it is sure to start with, if that is ASCII. */
function firstOf( node?: Node ): string {
	if ( node?.kind === 'sequence' || node?.kind === 'group' ) {
		return firstOf( node.parts[ 0 ] );
	}
	return node?.kind === 'atom' && /^[ -~]/.test( node.text ?? '' )
		? String( node.text )[ 0 ].toLowerCase()
		: '';
}

function mostRounds( node: Node, [ length, word, gap ]: Shape ): number {
	if ( node.kind === 'atom' && node.source === SPACE ) {
		return gap;
	}
	return has(
		node,
		( part ) =>
			part.kind === 'reference' ||
			( part.kind === 'atom' && takes( part, ' ' ) )
	)
		? length
		: word;
}

/** `next` is the character that has to follow, if that is known. */
function costOf( node: Node, shape: Shape, next = '' ): Cost {
	if ( ! ( 'parts' in node ) ) {
		return [ 1, node.kind === 'atom' ? 1 : shape[ 0 ] ];
	}
	const parts: Node[] = node.parts;
	switch ( node.kind ) {
		case 'group':
			return costOf( parts[ 0 ], shape, next );
		case 'look':
			return [ 1, costOf( parts[ 0 ], shape )[ 1 ] ];
		case 'sequence':
			return parts.reduce< Cost >(
				( [ ways, steps ], part, place ) => {
					const cost = costOf(
						part,
						shape,
						parts[ place + 1 ]
							? firstOf( parts[ place + 1 ] )
							: next
					);
					return [ ways * cost[ 0 ], steps + ways * cost[ 1 ] ];
				},
				[ 1, 1 ]
			);
		case 'either': {
			// Of those that start with different characters, only one gets further.
			const byFirst = new Map< string, Cost >();
			for ( const part of parts ) {
				const [ ways, steps ] = costOf( part, shape, next );
				const sum = byFirst.get( firstOf( part ) ) ?? [ 0, 0 ];
				byFirst.set( firstOf( part ), [
					sum[ 0 ] + ways,
					sum[ 1 ] + steps,
				] );
			}
			const open = byFirst.get( '' ) ?? [ 0, 0 ];
			byFirst.set( '', [ 0, 0 ] );
			const most = ( of: 0 | 1 ): number =>
				open[ of ] +
				Math.max(
					...[ ...byFirst.values() ].map( ( cost ) => cost[ of ] )
				);
			return [ most( 0 ), most( 1 ) + parts.length ];
		}
		case 'repeat': {
			const [ inner ] = parts;
			const [ ways, steps ] = costOf( inner, shape );
			if ( node.max <= 1 ) {
				return [ ways + 1, steps + 1 ];
			}
			const rounds = Math.min( node.max, mostRounds( inner, shape ) );
			if ( ways > 1 ) {
				return [ 2 * ways ** rounds, 2 * ways ** rounds * steps ];
			}
			// It can end in one place only, if it cannot take what has to follow.
			const isSure =
				node.min === node.max ||
				( !! next &&
					inner.kind === 'atom' &&
					inner.width === 1 &&
					! takes( inner, next ) );
			return [
				isSure ? 1 : Math.max( 1, rounds - node.min + 1 ),
				( rounds + 1 ) * ( steps + 1 ),
			];
		}
	}
}

export const worstCase = ( tree: Node, shape: Shape ): number =>
	shape[ 0 ] * costOf( tree, shape )[ 1 ];
