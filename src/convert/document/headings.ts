import { withTypedLists } from './lists';
import { plainText, type Block, type Span } from './model';

/** What a word processor uses where no size is stated. */
const DEFAULT_SIZE = 11;

const inked = ( spans: Span[] ) => spans.filter( ( { text } ) => text.trim() );

function bodySize( paragraphs: Span[][] ): number {
	const lengths = new Map< number, number >();
	for ( const { size = DEFAULT_SIZE, text } of paragraphs.flat() ) {
		lengths.set( size, ( lengths.get( size ) ?? 0 ) + text.length );
	}
	return [ ...lengths ].sort( ( a, b ) => b[ 1 ] - a[ 1 ] )[ 0 ]?.[ 0 ];
}

/** How much a line stands out as a heading: 0 for not at all. */
function prominence( spans: Span[], body: number ): number {
	const text = plainText( spans ).trim();
	if ( text.length > 90 || /\n|[.,;:。]$/.test( text ) ) {
		return 0;
	}
	const size = Math.min(
		...inked( spans ).map( ( span ) => span.size ?? DEFAULT_SIZE )
	);
	const bold = inked( spans ).every( ( span ) => span.bold );
	if ( size >= body + 2 || ( bold && size > body ) ) {
		return size;
	}
	// Chapters in capitals over sections that are only bold.
	const capitals = /\p{Lu}{4}/u.test( text ) && ! /\p{Ll}/u.test( text );
	return bold ? 1 + Number( capitals && text.length > 5 ) : 0;
}

/** Many documents have no heading styles, only lines made bold or large. */
function promote( blocks: Block[] ): Block[] {
	const paragraphs = blocks.flatMap( ( block ) =>
		block.type === 'paragraph' ? [ block.spans ] : []
	);
	const body = bodySize( paragraphs );
	const headings = blocks.filter( ( block ) => block.type === 'heading' );
	const styled = headings.filter( ( { level } ) => level > 0 ).length > 1;

	const uses = new Map< string, number >();
	for ( const text of paragraphs.map( plainText ) ) {
		uses.set( text, ( uses.get( text ) ?? 0 ) + 1 );
	}
	const ranks = blocks.map( ( block, at ) => {
		if ( block.type !== 'paragraph' || at === blocks.length - 1 ) {
			return 0;
		}
		const rank = prominence( block.spans, body );
		// Beside real headings, only a title is made by hand, as Google Docs pastes it.
		if ( styled ) {
			return at === 0 && rank >= body * 1.8 ? rank : 0;
		}
		// A bold line that comes again, such as "Example", is a label.
		return rank > 2 || uses.get( plainText( block.spans ) ) === 1
			? rank
			: 0;
	} );
	const levels = [ ...new Set( ranks ) ].sort( ( a, b ) => b - a );
	const above = Math.max( 0, ...headings.map( ( { level } ) => level ) );
	return blocks.map( ( block, at ) =>
		block.type === 'paragraph' && ranks[ at ]
			? {
					type: 'heading',
					level: styled
						? 0
						: above + levels.indexOf( ranks[ at ] ) + 1,
					spans: block.spans,
			  }
			: block
	);
}

/** Finds the lists and headings that were made by hand, and puts the title above all headings. */
export function withStructure( document: Block[] ): Block[] {
	const blocks = promote( withTypedLists( document ) );
	const has = ( level: number ) =>
		blocks.some(
			( block ) => block.type === 'heading' && block.level === level
		);
	const shift = has( 0 ) && has( 1 );
	return blocks.map( ( block ) =>
		block.type === 'heading' && shift
			? { ...block, level: block.level + 1 }
			: block
	);
}
