import { attribute, findAll, findTags, textOf, type Element } from './elements';
import { plainText, type Block, type List } from './model';

/** Word writes out each item's bullet or number, and marks it so. */
export const isWordMarker = ( element: Element ) =>
	/mso-list:\s*ignore/i.test( attribute( element, 'style' ) ?? '' );

/** The list that a paragraph from Word is an item of, less its items. */
export function wordList(
	element: Element
): Omit< List, 'items' > | undefined {
	const level = /mso-list:\s*l\d+\s+level(\d)/i.exec(
		attribute( element, 'style' ) ?? ''
	);
	if ( ! level ) {
		return undefined;
	}
	const marker = findAll( element, isWordMarker ).map( textOf ).join( '' );
	return {
		type: 'list',
		depth: Number( level[ 1 ] ) - 1,
		start: /^\s*\(?(\d|[a-z]+[.)])/i.test( marker )
			? parseInt( marker, 10 ) || 1
			: undefined,
	};
}

/** The depth that Google Docs' export, or Word on the web, states for a list. */
export function statedDepth( list: Element ): number | undefined {
	const google = /\blst-kix_\w+-(\d)\b/.exec(
		attribute( list, 'class' ) ?? ''
	);
	if ( google ) {
		return Number( google[ 1 ] );
	}
	const [ item ] = findTags( list, 'li' );
	const level = item && attribute( item, 'data-aria-level' );
	return level ? Number( level ) - 1 : undefined;
}

/** Adds a block, putting a list with a stated depth into the one before it. */
export function append( blocks: Block[], block: Block ) {
	const last = blocks.at( -1 );
	if (
		block.type !== 'list' ||
		last?.type !== 'list' ||
		block.depth === undefined ||
		last.depth === undefined
	) {
		blocks.push( block );
	} else if ( block.depth > last.depth ) {
		append( last.items[ last.items.length - 1 ], block );
	} else if (
		( block.start === undefined ) ===
		( last.start === undefined )
	) {
		last.items.push( ...block.items );
	} else {
		blocks.push( block );
	}
}

/** Makes lists of the paragraphs that someone began by typing a bullet. */
export function withTypedLists( document: Block[] ): Block[] {
	const blocks: Block[] = [];
	for ( const block of document ) {
		const text = block.type === 'paragraph' ? plainText( block.spans ) : '';
		let rest =
			/^\s*([•·▪●◦]\s*|[-*]\s+)(?=\S.*$)/.exec( text )?.[ 0 ].length ??
			0;
		if ( block.type !== 'paragraph' || ! rest ) {
			blocks.push( block );
			continue;
		}
		const spans = block.spans.map( ( span ) => {
			const cut = Math.min( rest, span.text.length );
			rest -= cut;
			return { ...span, text: span.text.slice( cut ) };
		} );
		append( blocks, {
			type: 'list',
			depth: 0,
			items: [ [ { type: 'paragraph', spans } ] ],
		} );
	}
	return blocks;
}
