/** Tells without a search that an expression cannot match, which also spares the browser compiling it. */
import type { Node } from './tree';

const shortest = ( clues: string[] ): number =>
	Math.min( ...clues.map( ( { length } ) => length ) );

/** In lower case, texts of which a match must have one. Undefined if nothing is sure. */
export function cluesOf( node: Node ): string[] | undefined {
	switch ( node.kind ) {
		case 'atom':
			return /^[ -~]+$/.test( node.text ?? '' )
				? [ String( node.text ).toLowerCase() ]
				: undefined;
		case 'repeat':
			return node.min ? cluesOf( node.parts[ 0 ] ) : undefined;
		case 'either': {
			const each = node.parts.map( cluesOf );
			return each.includes( undefined )
				? undefined
				: ( each as string[][] ).flat();
		}
		case 'sequence':
		case 'group':
			return node.parts
				.map( cluesOf )
				.reduce(
					( best, clues ) =>
						clues &&
						( ! best || shortest( clues ) > shortest( best ) )
							? clues
							: best,
					undefined
				);
		default:
			return undefined;
	}
}

// Each expression gets the same text in turn.
let last = [ '', '' ];

export function hasClue( text: string, clues: string[] ): boolean {
	if ( last[ 0 ] !== text ) {
		// Where case is ignored, the long "s" is an "s".
		last = [ text, text.toLowerCase().replaceAll( 'ſ', 's' ) ];
	}
	return clues.some( ( clue ) => last[ 1 ].includes( clue ) );
}
