import { plainText, type Block, type List, type Span } from './model';

const MARKS = [ 'href', 'bold', 'italic', 'strike', 'code' ] as const;
type Mark = ( typeof MARKS )[ number ];

/** Escapes only what would otherwise be read as Markdown, as people edit the result. */
const escape = ( text: string ) =>
	text.replace(
		/\\(?=[!-/:-@[-`{-~]|$)|`|(?<! )\*|\*(?! )|(?<![\p{L}\p{N}])_|_(?![\p{L}\p{N}])|~(?=~)|\](?=\()/gu,
		'\\$&'
	);

const escapeStart = ( line: string ) =>
	line
		.replace( /^(#{1,6}(?= |$)|[-+*](?= |$)|>|[-=](?=[-= ]*$))/, '\\$&' )
		.replace( /^(\d+)([.)])(?= |$)/, '$1\\$2' );

const fenceFor = ( text: string, least: number ) =>
	'`'.repeat(
		( text.match( /`+/g ) ?? [] ).reduce(
			( most, run ) => Math.max( most, run.length + 1 ),
			least
		)
	);

function markOf( span: Span, mark: Mark ) {
	// A link to another page of the guide leads nowhere once the guide is in WordPress.
	if ( mark === 'href' ) {
		return /^https?:\/\//i.test( span.href ?? '' ) && span.href;
	}
	return !! span[ mark ];
}

function wrap( spans: Span[], mark: Mark, others: Mark[] ): string {
	const whole =
		mark === 'code' ? plainText( spans ) : marked( spans, others );
	const text = whole.trim();
	const around = ( open: string, close = open ) =>
		text ? whole.replace( text, () => open + text + close ) : whole;
	switch ( mark ) {
		case 'href': {
			const href = ( spans[ 0 ].href ?? '' ).replace(
				/[ ()<>]/g,
				( sign ) => `%${ sign.charCodeAt( 0 ).toString( 16 ) }`
			);
			return around( '[', `](${ href.replace( /\s/g, '' ) })` );
		}
		case 'code': {
			const fence = fenceFor( text, 1 );
			return fence.length > 1
				? around( `${ fence } `, ` ${ fence }` )
				: around( fence );
		}
		default:
			return around( { bold: '**', italic: '*', strike: '~~' }[ mark ] );
	}
}

/** Where marks overlap, the one that lasts longest goes outside. */
function marked( spans: Span[], marks: readonly Mark[] ): string {
	let result = '';
	let plain = '';
	for ( let at = 0; at < spans.length;  ) {
		let outer: Mark | undefined;
		let end = at;
		for ( const mark of marks ) {
			const value = markOf( spans[ at ], mark );
			let to = at;
			while (
				value &&
				spans[ to ] &&
				markOf( spans[ to ], mark ) === value
			) {
				to++;
			}
			// Nothing can be marked inside code.
			if ( to > end && ! ( mark === 'code' && outer ) ) {
				[ outer, end ] = [ mark, to ];
			}
		}
		if ( outer ) {
			const others = marks.filter( ( mark ) => mark !== outer );
			result +=
				escape( plain ) + wrap( spans.slice( at, end ), outer, others );
			[ plain, at ] = [ '', end ];
		} else {
			plain += spans[ at++ ].text;
		}
	}
	return result + escape( plain );
}

const inline = ( spans: Span[], marks: readonly Mark[] = MARKS ) =>
	marked( spans, marks )
		.split( '\n' )
		.map( ( line ) => line.replace( / {2,}/g, ' ' ).trim() );

function linesOf( block: Block ): string[] {
	switch ( block.type ) {
		case 'paragraph':
		case 'heading':
			return inline( block.spans );
		case 'code':
			return block.text
				.split( '\n' )
				.flatMap( ( text ) => inline( [ { text, code: true } ] ) );
		case 'quote':
			return block.blocks.flatMap( linesOf );
		case 'list':
			return block.items.flat().flatMap( linesOf );
		case 'table':
			return block.rows.flat( 2 ).flatMap( linesOf );
		default:
			return [];
	}
}

/** A cell is one line, so lines that have no stop of their own get a semicolon between them. */
const cell = ( blocks: Block[] = [] ) =>
	blocks
		.flatMap( linesOf )
		.filter( Boolean )
		.map( ( line, at, lines ) =>
			at === lines.length - 1 || /[.,;:!?。][*”’"')]*$/.test( line )
				? line
				: `${ line };`
		)
		.join( ' ' )
		.replace( /\|/g, '\\|' );

function table( rows: Block[][][] ): string {
	const length = rows.reduce(
		( most, row ) => Math.max( most, row.length ),
		0
	);
	const [ head, ...body ] = rows.map( ( row ) =>
		Array.from( { length }, ( _, at ) => cell( row[ at ] ) )
	);
	return [ head, head.map( () => '---' ), ...body ]
		.map( ( cells ) => `| ${ cells.join( ' | ' ) } |` )
		.join( '\n' );
}

function list( { items, start }: List ): string {
	return items
		.map( ( blocks, at ) => {
			const marker = start === undefined ? '- ' : `${ start + at }. `;
			const text = blocks
				.map( ( block, index ) => {
					const gap = block.type === 'list' ? '\n' : '\n\n';
					// An item cannot hold a heading, so it gets a bold line.
					const content = write(
						block.type === 'heading'
							? {
									type: 'paragraph',
									spans: block.spans.map( ( span ) => ( {
										...span,
										bold: true,
									} ) ),
							  }
							: block
					);
					return index ? gap + content : content;
				} )
				.join( '' );
			return (
				marker +
				text.replace( /\n(?=.)/g, `\n${ ' '.repeat( marker.length ) }` )
			);
		} )
		.join( '\n' );
}

function write( block: Block ): string {
	switch ( block.type ) {
		case 'paragraph':
			return inline( block.spans )
				.map( escapeStart )
				.join( '\n' )
				.replace( /\n{3,}/g, '\n\n' )
				.trim();
		case 'heading': {
			const level = Math.min( Math.max( block.level, 1 ), 6 );
			const lines = inline( block.spans, [
				'href',
				'italic',
				'strike',
				'code',
			] );
			return `${ '#'.repeat( level ) } ${ lines
				.filter( Boolean )
				.join( ' ' ) }`;
		}
		case 'quote':
			return toMarkdown( block.blocks ).replace( /^(.?)/gm, ( first ) =>
				first ? `> ${ first }` : '>'
			);
		case 'code': {
			const fence = fenceFor( block.text, 3 );
			return `${ fence }${ block.language }\n${ block.text }\n${ fence }`;
		}
		case 'list':
			return list( block );
		case 'table':
			return table( block.rows );
		default:
			return '---';
	}
}

export function toMarkdown( blocks: Block[] ): string {
	return blocks.map( write ).join( '\n\n' );
}
