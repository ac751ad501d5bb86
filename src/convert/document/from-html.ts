import {
	attribute,
	childrenOf,
	findTags,
	isElement,
	textOf,
	type Element,
	type Node,
} from './elements';
import { append, isWordMarker, statedDepth, wordList } from './lists';
import { classStyles, lookOf } from './look';
import { plainText, type Block, type Look, type Span } from './model';

const NOT_TEXT =
	/^(head|title|script|style|template|noscript|iframe|object|canvas|audio|video|svg|select|xml)$/;
const BLOCKS =
	/^(p|div|section|article|main|aside|header|footer|nav|address|center|details|summary|figure|figcaption|caption|form|fieldset|legend|dl|dt|dd|li|h[1-6]|ul|ol|blockquote|pre|table|hr)$/;

interface Context {
	styles: Map< string, string >;
	pictures: string[];
	skip: Set< Node >;
}

function isHidden( element: Element ): boolean {
	return (
		NOT_TEXT.test( element.tagName ) ||
		/(display:\s*none|mso-element:\s*comment)/i.test(
			attribute( element, 'style' ) ?? ''
		) ||
		// A heading's link to itself, or a footnote's way back.
		( element.tagName === 'a' &&
			!! attribute( element, 'href' )?.includes( '#' ) &&
			/^[\s#¶§🔗↑↩\p{Co}\p{Cf}\p{Mn}]+$/u.test( textOf( element ) ) )
	);
}

function headingLevel( element: Element ): number | undefined {
	const names = attribute( element, 'class' ) ?? '';
	if (
		/^(MsoTitle|(c\d+ )*title( c\d+)*)$/.test( names ) &&
		/^(p|h1)$/.test( element.tagName )
	) {
		return 0;
	}
	const level =
		attribute( element, 'role' ) === 'heading'
			? attribute( element, 'aria-level' ) ?? '2'
			: /^h([1-6])$/.exec( element.tagName )?.[ 1 ];
	return Number( level ) || undefined;
}

function readList( element: Element, look: Look, context: Context ): Block[] {
	const items: Block[][] = [];
	for ( const child of childrenOf( element ) ) {
		const blocks = read( [ child ], look, context );
		// Google Docs puts a nested list beside its item, not in it.
		if ( child.nodeName !== 'li' && items.length ) {
			items[ items.length - 1 ].push( ...blocks );
		} else if ( blocks.length ) {
			items.push( blocks );
		}
	}
	const start =
		element.tagName === 'ol'
			? Math.abs( parseInt( attribute( element, 'start' ) ?? '', 10 ) ) ||
			  1
			: undefined;
	return items.length
		? [ { type: 'list', start, depth: statedDepth( element ), items } ]
		: [];
}

function readTable( element: Element, look: Look, context: Context ): Block[] {
	const rows: Block[][][] = [];
	const lines = findTags( element, 'tr' );
	lines.forEach( ( line, y ) => {
		const row = ( rows[ y ] ??= [] );
		let x = 0;
		for ( const cell of findTags( line, 'td', 'th' ) ) {
			while ( row[ x ] ) {
				x++;
			}
			const span = ( name: string ) =>
				Math.min( Number( attribute( cell, name ) ) || 1, 50 );
			// Markdown cannot merge cells, so empty ones keep the others in their columns.
			for ( const down of lines
				.slice( y, y + span( 'rowspan' ) )
				.keys() ) {
				for ( let across = 0; across < span( 'colspan' ); across++ ) {
					( rows[ y + down ] ??= [] )[ x + across ] = [];
				}
			}
			row[ x ] = read( [ cell ], look, context );
		}
	} );
	const caption = childrenOf( element ).filter(
		( child ) => child.nodeName === 'caption'
	);
	const contents = rows.flat( 2 );
	// A table may only lay a page out, or draw a box around a note.
	const isLayout =
		rows.flat().length < 2 ||
		contents.some(
			( block ) =>
				block.type === 'table' ||
				( rows.length === 1 && block.type === 'heading' ) ||
				( block.type === 'heading' && block.level < 2 )
		);
	return [
		...read( caption, look, context ),
		...( isLayout || ! contents.length
			? contents
			: [ { type: 'table', rows } as const ] ),
	];
}

function readBlock( element: Element, look: Look, context: Context ): Block[] {
	switch ( element.tagName ) {
		case 'ul':
		case 'ol':
			return readList( element, look, context );
		case 'table':
			return readTable( element, look, context );
		case 'hr':
			return [ { type: 'rule' } ];
		case 'pre': {
			const [ code = element ] = findTags( element, 'code' );
			const names = attribute( code, 'class' ) ?? '';
			const language = /language-([\w+-]+)/.exec( names )?.[ 1 ] ?? '';
			const text = textOf( element ).trimEnd();
			return text ? [ { type: 'code', language, text } ] : [];
		}
	}
	const blocks = read( childrenOf( element ), look, context );
	const [ first, ...rest ] = blocks;
	if ( ! first ) {
		return [];
	}
	if ( element.tagName === 'blockquote' ) {
		return [ { type: 'quote', blocks } ];
	}
	const level = headingLevel( element );
	if ( level !== undefined && first.type === 'paragraph' ) {
		return [ { type: 'heading', level, spans: first.spans }, ...rest ];
	}
	const list = element.tagName === 'p' && wordList( element );
	return list ? [ { ...list, items: [ blocks ] } ] : blocks;
}

function read( nodes: Node[], inherited: Look, context: Context ): Block[] {
	const blocks: Block[] = [];
	let spans: Span[] = [];
	const endParagraph = () => {
		if ( plainText( spans ).trim() ) {
			blocks.push( { type: 'paragraph', spans } );
		}
		spans = [];
	};
	const visit = ( node: Node, outer: Look ) => {
		if ( 'value' in node ) {
			const text = node.value
				.replace( /[\u200B\uFEFF\u00AD]/g, '' )
				.replace( /[^\S\u3000\u202F]+/g, ' ' );
			spans.push( { ...outer, text } );
		}
		if (
			! isElement( node ) ||
			context.skip.has( node ) ||
			isHidden( node ) ||
			isWordMarker( node )
		) {
			return;
		}
		const look = lookOf( node, outer, context.styles );
		if ( node.tagName === 'br' ) {
			spans.push( { text: '\n' } );
		} else if ( node.tagName === 'img' ) {
			const alt = attribute( node, 'alt' )?.trim() ?? '';
			// A tick or a cross in a table is often a picture, and is the cell's whole meaning.
			if ( /^[\p{So}\p{Mn}\p{Cf}]+$/u.test( alt ) ) {
				spans.push( { text: alt } );
			} else {
				context.pictures.push( alt );
			}
		} else if (
			node.tagName === 'sup' &&
			/^(-?\d+|n)$/.test( textOf( node ) )
		) {
			const text = textOf( node ).replace(
				/./g,
				( sign ) => '⁰¹²³⁴⁵⁶⁷⁸⁹⁻ⁿ'[ '0123456789-n'.indexOf( sign ) ]
			);
			spans.push( { ...look, text } );
		} else if ( BLOCKS.test( node.tagName ) ) {
			endParagraph();
			readBlock( node, look, context ).forEach( ( block ) =>
				append( blocks, block )
			);
		} else {
			const quoted = node.tagName === 'q';
			spans.push( ...( quoted ? [ { ...look, text: '“' } ] : [] ) );
			node.childNodes.forEach( ( child ) => visit( child, look ) );
			spans.push( ...( quoted ? [ { ...look, text: '”' } ] : [] ) );
		}
	};
	nodes.forEach( ( node ) => visit( node, inherited ) );
	endParagraph();
	return blocks;
}

/** Reads parsed HTML, less the nodes in `skip`, and adds each picture's alternative text to `pictures`. */
export function fromHtml(
	root: Node,
	pictures: string[],
	skip = new Set< Node >()
): Block[] {
	const styles = classStyles( root );
	return read( childrenOf( root ), {}, { styles, pictures, skip } );
}
