import type { DefaultTreeAdapterTypes } from 'parse5';

export type Node = DefaultTreeAdapterTypes.Node;
export type Element = DefaultTreeAdapterTypes.Element;

export const isElement = ( node: Node ): node is Element => 'tagName' in node;

export const childrenOf = ( node: Node ): Node[] =>
	'childNodes' in node ? node.childNodes : [];

export const attribute = ( element: Element, name: string ) =>
	element.attrs.find( ( item ) => item.name === name )?.value;

export function textOf( node: Node ): string {
	if ( 'value' in node ) {
		return node.value;
	}
	return node.nodeName === 'br'
		? '\n'
		: childrenOf( node ).map( textOf ).join( '' );
}

/** The outermost elements under a node that pass a test. */
export function findAll(
	node: Node,
	test: ( element: Element ) => boolean
): Element[] {
	return childrenOf( node )
		.filter( isElement )
		.flatMap( ( child ) =>
			test( child ) ? child : findAll( child, test )
		);
}

export const findTags = ( node: Node, ...names: string[] ) =>
	findAll( node, ( { tagName } ) => names.includes( tagName ) );
