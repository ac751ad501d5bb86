/** A guideline's Markdown: its headings, paragraphs, lists, quotations, tables and code. Mirrors Passages.php. */
import { toSpans } from './spans';
import type { Branch, Node } from './tree';

/** Lists and quotations inside more than this many others are text. */
const MAX_DEPTH = 8;

const ITEM = /^(?:[-*+•]|(\d{1,3})[.)])[ \t]+/;
const FENCE = /^(?:`{3,}|~{3,})/;
const HEADING = /^#{1,6}(?=[ \t])/;

/** What was read, and the first line after it. */
type Read = [ Branch, number ] | undefined;

const indentOf = ( line: string ): number => line.search( /[^ ]|$/ );

function trimEnd( text: string, chars = ' \t' ): string {
	let end = text.length;
	while ( end && chars.includes( text[ end - 1 ] ) ) {
		end--;
	}
	return text.slice( 0, end );
}

const trim = ( text = '' ): string => trimEnd( text.replace( /^[ \t]+/, '' ) );

const isMadeOf = ( text: string, chars: string ): boolean =>
	! trimEnd( text, chars );

function isRule( text: string ): boolean {
	const marks = text.replaceAll( ' ', '' );
	return (
		marks.length > 2 &&
		'-*_'.includes( marks[ 0 ] ) &&
		isMadeOf( marks, marks[ 0 ] )
	);
}

function cellsOf( line = '' ): string[] {
	const cells = trim( line ).replaceAll( '\\|', '\r' ).split( '|' );
	return cells
		.slice( cells[ 0 ] ? 0 : 1, cells.at( -1 ) ? undefined : -1 )
		.map( ( cell ) => trim( cell ).replaceAll( '\r', '|' ) );
}

function readCode( lines: string[], at: number ): Read {
	const text = trim( lines[ at ] );
	const fence = FENCE.exec( text )?.[ 0 ];
	if ( ! fence || text.includes( fence[ 0 ], fence.length ) ) {
		return undefined;
	}
	const indent = indentOf( lines[ at ] );
	const code = [];
	while ( ++at < lines.length ) {
		const line = trim( lines[ at ] );
		if ( line.startsWith( fence ) && isMadeOf( line, fence[ 0 ] ) ) {
			break;
		}
		code.push(
			lines[ at ].slice( Math.min( indent, indentOf( lines[ at ] ) ) )
		);
	}
	return [
		{
			tag: 'pre',
			children: [ { tag: 'code', children: [ code.join( '\n' ) ] } ],
		},
		at + 1,
	];
}

function readTable( lines: string[], at: number ): Read {
	if ( ! lines[ at ].includes( '|' ) || ! lines[ at + 1 ]?.includes( '|' ) ) {
		return undefined;
	}
	const [ head, rules ] = [
		cellsOf( lines[ at ] ),
		cellsOf( lines[ at + 1 ] ),
	];
	if (
		! head.length ||
		head.length !== rules.length ||
		! rules.every(
			( rule ) => rule.includes( '-' ) && isMadeOf( rule, '-:' )
		)
	) {
		return undefined;
	}
	const row = ( tag: string, cells: string[] ): Branch => ( {
		tag: 'tr',
		// Cells beyond the last column go into it, so that none is lost.
		children: cells.slice( 0, head.length ).map( ( cell, column ) => ( {
			tag,
			...( rules[ column ].endsWith( ':' ) && {
				align: rules[ column ][ 0 ] === ':' ? 'center' : 'right',
			} ),
			children: toSpans(
				column === head.length - 1
					? cells.slice( column ).join( ' | ' )
					: cell
			),
		} ) ),
	} );
	const rows = [];
	for ( at += 2; lines[ at ]?.includes( '|' ); at++ ) {
		rows.push( row( 'td', cellsOf( lines[ at ] ) ) );
	}
	const children = [
		{ tag: 'thead', children: [ row( 'th', head ) ] },
		{ tag: 'tbody', children: rows },
	];
	return [
		{
			tag: 'table',
			children: children.slice( head.some( Boolean ) ? 0 : 1 ),
		},
		at,
	];
}

export function toPassages( guideline: string ): Branch[] {
	/** The levels of the headings that the text is under. */
	const above: number[] = [];

	function heading( level: number, text: string ): Branch {
		while ( ( above.at( -1 ) ?? 0 ) >= level ) {
			above.pop();
		}
		return {
			tag: 'h',
			depth: above.push( level ) - 1,
			children: toSpans( text ),
		};
	}

	function readHeading( lines: string[], at: number ): Read {
		const text = trim( lines[ at ] );
		const level = HEADING.exec( text )?.[ 0 ].length;
		if ( level ) {
			const open = trimEnd( text, '#' );
			return [
				heading(
					level,
					trim(
						( open.endsWith( ' ' ) ? open : text ).slice( level )
					) || text
				),
				at + 1,
			];
		}
		return isRule( text )
			? [ { tag: 'hr', children: [] }, at + 1 ]
			: undefined;
	}

	function readUnderlined( lines: string[], at: number ): Read {
		const [ text, under ] = [
			trim( lines[ at ] ),
			trim( lines[ at + 1 ] ),
		];
		const level =
			[ '=', '-' ].findIndex(
				( char ) => under.length > 2 && isMadeOf( under, char )
			) + 1;
		// Dashes under a sentence are a rule.
		return level && ! text.endsWith( '.' ) && ! trim( lines[ at - 1 ] )
			? [ heading( level, text ), at + 2 ]
			: undefined;
	}

	function readQuote( lines: string[], at: number, depth: number ): Read {
		const quoted = [];
		// ">5 items" and ">= 5" are comparisons.
		for ( ; /^ *>(?![\d=])/.test( lines[ at ] ?? '' ); at++ ) {
			quoted.push( lines[ at ].replace( /^ *> ?/, '' ) );
		}
		return quoted.length
			? [ { tag: 'blockquote', children: read( quoted, depth + 1 ) }, at ]
			: undefined;
	}

	function readList( lines: string[], at: number, depth: number ): Read {
		const items: Node[] = [];
		let start: number | undefined;
		while ( at < lines.length ) {
			const text = trim( lines[ at ] );
			const [ marker, digits ] = ITEM.exec( text ) ?? [];
			const number = digits ? Number( digits ) : undefined;
			start = items.length ? start : number;
			// After a gap, a number out of turn starts a list of its own.
			const isInTurn =
				start === undefined
					? ! digits
					: !! digits &&
					  ( !! trim( lines[ at - 1 ] ) ||
							number === start ||
							number === start + items.length );
			if ( ! marker || isRule( text ) || ! isInTurn ) {
				break;
			}
			const indent = indentOf( lines[ at ] );
			const inside = [ text.slice( marker.length ) ];
			while (
				++at < lines.length &&
				( ! trim( lines[ at ] ) ||
					indentOf( lines[ at ] ) > indent + 1 )
			) {
				inside.push(
					lines[ at ].slice(
						Math.min(
							indent + marker.length,
							indentOf( lines[ at ] )
						)
					)
				);
			}
			const [ first, ...rest ] = read( inside, depth + 1 );
			items.push( {
				tag: 'li',
				children: [
					...( first.tag === 'p' ? first.children : [ first ] ),
					...rest,
				],
			} );
		}
		return items.length
			? [
					{
						tag: start === undefined ? 'ul' : 'ol',
						start,
						children: items,
					},
					at,
			  ]
			: undefined;
	}

	function read( lines: string[], depth: number ): Branch[] {
		const passages: Branch[] = [];
		let paragraph: string[] = [];
		for ( let at = 0; at <= lines.length;  ) {
			const text = trim( lines[ at ] );
			const found = text
				? readCode( lines, at ) ??
				  readHeading( lines, at ) ??
				  ( depth < MAX_DEPTH
						? readQuote( lines, at, depth ) ??
						  readList( lines, at, depth )
						: undefined ) ??
				  readTable( lines, at ) ??
				  readUnderlined( lines, at )
				: undefined;
			if ( text && ! found ) {
				paragraph.push( text );
			} else if ( paragraph.length ) {
				passages.push( {
					tag: 'p',
					children: toSpans( paragraph.join( '\n' ) ),
				} );
				paragraph = [];
			}
			if ( found ) {
				passages.push( found[ 0 ] );
			}
			at = found ? Math.min( found[ 1 ], lines.length ) : at + 1;
		}
		return passages;
	}

	return read(
		guideline
			.split( /\r\n?|\n/ )
			.map( ( line ) =>
				line.replace( /^[ \t]+/, ( indent ) =>
					indent.replaceAll( '\t', '    ' )
				)
			),
		0
	);
}
