/** How two texts differ, and how much of that to show at first. */
import { diffArrays, diffWordsWithSpace } from 'diff';

export interface Part {
	value: string;
	kind: 'same' | 'added' | 'removed';
}

/** A part of which `hidden`, between its `head` and `tail`, is folded away. */
export interface FoldedPart {
	kind: Part[ 'kind' ];
	head: string;
	hidden: string;
	tail: string;
}

/** The time that a comparison takes grows with the square of its edits. */
const MOST_EDITS = 600;
/** In characters: the unchanged text beside a change, and the opening of a long change. */
const CONTEXT = 80;
const OPENING = 240;
/** Folding less than this saves no room. */
const LEAST_FOLDED = 120;

function kindOf( { added, removed }: { added: boolean; removed: boolean } ): Part[ 'kind' ] {
	if ( added ) {
		return 'added';
	}
	return removed ? 'removed' : 'same';
}

/** Blank lines go with the line before, or they would be all that two unrelated texts are aligned by. */
const toLines = ( text: string ): string[] => text.match( /[^\n]+\n*|\n+/g ) ?? [];

/** Word by word, unless the texts have so little in common that they read better whole. */
function compareWords( before: string, after: string, budget: { steps: number } ): Part[] {
	const whole: Part[] = [
		{ value: before, kind: 'removed' },
		{ value: before && after && ! before.endsWith( '\n' ) ? '\n' : '', kind: 'same' },
		{ value: after, kind: 'added' },
	];
	if ( ! before || ! after || budget.steps <= 0 ) {
		return whole;
	}
	const found = diffWordsWithSpace( before, after, { maxEditLength: MOST_EDITS } );
	const edits = found?.reduce( ( sum, part ) => sum + ( kindOf( part ) === 'same' ? 0 : part.count ), 0 );
	budget.steps -= ( edits ?? MOST_EDITS ) ** 2;
	const parts = found?.map( ( part ) => ( { value: part.value, kind: kindOf( part ) } ) );
	const shared = parts
		?.filter( ( { kind, value } ) => kind === 'same' && value.trim() )
		.reduce( ( sum, { value } ) => sum + value.length, 0 );
	return parts && Number( shared ) >= Math.min( before.length, after.length ) / 3 ? parts : whole;
}

/** Finds the lines that changed, and then the words in those. */
export function compare( before: string, after: string ): Part[] {
	const lines = before && after && diffArrays( toLines( before ), toLines( after ), { maxEditLength: MOST_EDITS } );
	const budget = { steps: 2 * MOST_EDITS ** 2 };
	const parts: Part[] = [];
	const add = ( { value, kind }: Part ): void => {
		const last = parts.at( -1 );
		if ( last?.kind === kind ) {
			last.value += value;
		} else if ( value ) {
			parts.push( { value, kind } );
		}
	};
	let changed = lines ? { removed: '', added: '' } : { removed: before, added: after };
	const flush = (): void => {
		compareWords( changed.removed, changed.added, budget ).filter( ( { value } ) => value ).forEach( add );
		changed = { removed: '', added: '' };
	};
	for ( const part of lines || [] ) {
		const [ value, kind ] = [ part.value.join( '' ), kindOf( part ) ];
		if ( kind === 'same' ) {
			flush();
			add( { value, kind } );
		} else {
			changed[ kind ] += value;
		}
	}
	flush();
	return parts;
}

/** A place near this one that is between words or, in text with no spaces, between characters. */
function breakNear( text: string, place: number ): number {
	if ( place <= 0 || place >= text.length ) {
		return place;
	}
	const space = text.slice( place, place + 20 ).search( /\s/ );
	return space < 0 ? place + Number( /[\uDC00-\uDFFF]/.test( text[ place ] ) ) : place + space;
}

export function fold( parts: Part[] ): FoldedPart[] {
	return parts.map( ( { value, kind }, index ) => {
		const [ head, tail ] =
			kind === 'same'
				? [ index ? CONTEXT : 0, index < parts.length - 1 ? CONTEXT : 0 ]
				: [ OPENING, 0 ];
		const start = breakNear( value, head );
		const end = breakNear( value, value.length - tail );
		return end - start < LEAST_FOLDED
			? { kind, head: value, hidden: '', tail: '' }
			: { kind, head: value.slice( 0, start ), hidden: value.slice( start, end ), tail: value.slice( end ) };
	} );
}
