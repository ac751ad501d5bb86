/** A guideline's formatting, as a tree. Its strings are plain text, and never HTML. */
export type Node = string | Branch;

export interface Branch {
	/** As in HTML, but `h` for a heading of any level. */
	tag: string;
	children: Node[];
	href?: string;
	start?: number;
	/** Of a heading: how many others it is under. */
	depth?: number;
	align?: 'center' | 'right';
}

const INLINE = [ 'a', 'strong', 'em', 'del', 'code', 'th', 'td' ];

/** Without formatting. Each paragraph, item and row has a line of its own. */
export function toPlainText( nodes: Node[] ): string {
	return nodes
		.map( ( node ) => {
			if ( typeof node === 'string' ) {
				return node;
			}
			const text =
				node.tag === 'tr'
					? node.children
							.map( ( cell ) => toPlainText( [ cell ] ) )
							.filter( Boolean )
							.join( ' · ' )
					: toPlainText( node.children );
			return INLINE.includes( node.tag ) ? text : `\n${ text }\n`;
		} )
		.join( '' );
}

/** In characters: an opening ends with the paragraph, item or row that passes the first, or inside it at the second. */
const [ ENOUGH, MOST ] = [ 280, 480 ];

/** The start of a long text, with its formatting. Undefined if that would be all of it. */
export function toOpening( whole: Node[] ): Node[] | undefined {
	let [ length, isCut ] = [ 0, false ];
	function take( nodes: Node[], parent?: string ): Node[] {
		const taken: Node[] = [];
		for ( const node of nodes ) {
			const isBlock =
				typeof node !== 'string' && ! INLINE.includes( node.tag );
			// A row keeps all its cells, and a table its first row.
			if (
				parent !== 'tr' &&
				( isCut ||
					( isBlock &&
						length >= ENOUGH &&
						parent !== 'table' &&
						( ! parent || taken.length ) ) )
			) {
				isCut = true;
				break;
			}
			if ( typeof node !== 'string' ) {
				// However short, it takes a line.
				length += isBlock ? 10 : 0;
				taken.push( {
					...node,
					children: take( node.children, node.tag ),
				} );
			} else if ( length + node.length > MOST ) {
				isCut = true;
				taken.push(
					node
						.slice( 0, Math.max( 0, MOST - length ) )
						.replace( /\s\S{0,30}$|[\uD800-\uDBFF]$/, '' ) + '…'
				);
			} else {
				length += node.length;
				taken.push( node );
			}
		}
		return taken;
	}
	const opening = take( whole );
	while ( opening.length > 1 && ( opening.at( -1 ) as Branch ).tag === 'h' ) {
		opening.pop();
	}
	return isCut ? opening : undefined;
}
