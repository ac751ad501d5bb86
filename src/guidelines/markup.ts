/** The little formatting that guidelines have. All else is plain text. */

export interface Span {
	kind: 'text' | 'bold' | 'code' | 'link';
	text: string;
	href?: string;
}

export interface Passage {
	kind: 'p' | 'ul' | 'ol';
	/** A paragraph's lines, or a list's items. */
	lines: string[];
	start?: number;
}

const ITEM = /^\s*(?:[-*•]|(\d{1,3})[.)])\s+(.*)$/;
const INLINE =
	/`([^`]+)`|\*\*(?=\S)(.+?)\*\*|\[([^[\]]+)\]\((https?:\/\/(?:[^\s()]|\([^\s()]*\))+)\)|https?:\/\/(?:[^\s<>"()]|\([^\s()]*\))*(?:[^\s<>"().,;:!?'”’*]|\([^\s()]*\))/g;

export function toPassages( text: string ): Passage[] {
	const passages: Passage[] = [];
	let open: Passage | undefined;
	for ( const line of text.split( /\r\n?|\n/ ) ) {
		if ( ! line.trim() ) {
			open = undefined;
			continue;
		}
		const [ item, number, rest ] = ITEM.exec( line ) ?? [];
		const list = number ? 'ol' : 'ul';
		const kind = item ? list : 'p';
		if ( open?.kind !== kind ) {
			open = { kind, lines: [], ...( number && { start: +number } ) };
			passages.push( open );
		}
		open.lines.push( rest ?? line );
	}
	return passages;
}

export function toSpans( line: string ): Span[] {
	const spans: Span[] = [];
	let end = 0;
	for ( const match of line.matchAll( INLINE ) ) {
		const [ whole, code, bold, label, href ] = match;
		spans.push( { kind: 'text', text: line.slice( end, match.index ) } );
		if ( code || bold ) {
			spans.push( { kind: code ? 'code' : 'bold', text: code ?? bold } );
		} else {
			spans.push( {
				kind: 'link',
				text: label ?? whole,
				href: href ?? whole,
			} );
		}
		end = match.index + whole.length;
	}
	spans.push( { kind: 'text', text: line.slice( end ) } );
	return spans.filter( ( span ) => span.text );
}
