import { compile } from '../../checks/text/expression';
import { partsOf } from '../../checks/text/expressions/tree';
import type { Node } from '../../checks/text/expressions/tree';

const MOST_STEPS = 1e8;

/** No fewer than the ways in which it could match at one place in a text of this length. */
function waysOf( node: Node, length: number ): number {
	const ways = partsOf( node ).map( ( part ) => waysOf( part, length ) );
	if ( node.kind === 'repeat' ) {
		const rounds = Math.min( node.max, length );
		return ( rounds + 1 ) * ways[ 0 ] ** rounds;
	}
	return node.kind === 'either'
		? ways.reduce( ( sum, one ) => sum + one )
		: ways.reduce( ( product, one ) => product * one, 1 );
}

/** Whether an expression finds something in a text. Nothing here could stop a search, so one that might run away is taken to. */
export function mayMatch( source: string, text: string ): boolean {
	const expression = compile( source, false );
	return (
		expression.hasClueIn( text ) &&
		( text.length * waysOf( expression.tree, text.length ) > MOST_STEPS ||
			expression.matches( text ).length > 0 )
	);
}
