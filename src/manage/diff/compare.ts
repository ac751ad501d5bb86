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

function kindOf( {
	added,
	removed,
}: {
	added: boolean;
	removed: boolean;
} ): Part[ 'kind' ] {
	if ( added ) {
		return 'added';
	}
	return removed ? 'removed' : 'same';
}

/** Blank lines go with the line before, or they would be all that two unrelated texts are aligned by. */
const toLines = ( text: string ): string[] =>
	text.match( /[^\n]+\n*|\n+/g ) ?? [];

const whole = ( before: string, after: string ): Part[] => [
	{ value: before, kind: 'removed' },
	{
		value: before && after && ! before.endsWith( '\n' ) ? '\n' : '',
		kind: 'same',
	},
	{ value: after, kind: 'added' },
];

/** Gives nothing for texts with so little in common that they read better whole, or once the budget is spent. */
function compareWords(
	before: string,
	after: string,
	budget: { steps: number }
): Part[] | undefined {
	if ( before === after ) {
		return [ { value: before, kind: 'same' } ];
	}
	if ( ! before || ! after || budget.steps <= 0 ) {
		return undefined;
	}
	const found = diffWordsWithSpace( before, after, {
		maxEditLength: MOST_EDITS,
	} );
	const edits = found?.reduce(
		( sum, part ) => sum + ( kindOf( part ) === 'same' ? 0 : part.count ),
		0
	);
	budget.steps -= ( edits ?? MOST_EDITS ) ** 2;
	const parts = found?.map( ( part ) => ( {
		value: part.value,
		kind: kindOf( part ),
	} ) );
	const shared = parts
		?.filter( ( { kind, value } ) => kind === 'same' && value.trim() )
		.reduce( ( sum, { value } ) => sum + value.length, 0 );
	return parts &&
		Number( shared ) >= Math.min( before.length, after.length ) / 3
		? parts
		: undefined;
}

/** Lines side by side: the same, or those before and those that took their place. */
function align(
	before: string,
	after: string
): Array< [ string[], string[] ] > {
	const [ old, current ] = [ toLines( before ), toLines( after ) ];
	const found =
		before &&
		after &&
		diffArrays( old, current, { maxEditLength: MOST_EDITS } );
	if ( ! found ) {
		return [ [ old, current ] ];
	}
	const pairs: Array< [ string[], string[] ] > = [];
	found.forEach( ( part, index ) => {
		if ( part.added && found[ index - 1 ]?.removed ) {
			pairs[ pairs.length - 1 ][ 1 ] = part.value;
		} else {
			pairs.push( [
				part.added ? [] : part.value,
				part.removed ? [] : part.value,
			] );
		}
	} );
	return pairs;
}

/** Finds the lines that changed, and then the words in those. */
export function compare( before: string, after: string ): Part[] {
	const budget = { steps: 2 * MOST_EDITS ** 2 };
	const found = align( before, after ).flatMap(
		( [ old, current ] ): Part[] => {
			if ( old === current ) {
				return [ { value: old.join( '' ), kind: 'same' } ];
			}
			const [ was, is ] = [ old.join( '' ), current.join( '' ) ];
			// A word that was replaced throughout changes too many lines to align, but leaves their number as it was.
			const byLine =
				old.length === current.length &&
				old.map( ( line, row ) =>
					compareWords( line, current[ row ], budget )
				);
			if ( byLine && byLine.filter( Boolean ).length > old.length / 2 ) {
				return byLine.flatMap(
					( parts, row ) =>
						parts ?? whole( old[ row ], current[ row ] )
				);
			}
			return compareWords( was, is, budget ) ?? whole( was, is );
		}
	);
	const parts: Part[] = [];
	for ( const { value, kind } of found.filter( ( part ) => part.value ) ) {
		const last = parts.at( -1 );
		if ( last?.kind === kind ) {
			last.value += value;
		} else {
			parts.push( { value, kind } );
		}
	}
	return parts;
}

/** A place near this one that is between words or, in text with no spaces, between characters. */
function breakNear( text: string, place: number ): number {
	if ( place <= 0 || place >= text.length ) {
		return place;
	}
	const space = text.slice( place, place + 20 ).search( /\s/ );
	return space < 0
		? place + Number( /[\uDC00-\uDFFF]/.test( text[ place ] ) )
		: place + space;
}

export function fold( parts: Part[] ): FoldedPart[] {
	return parts.map( ( { value, kind }, index ) => {
		const [ head, tail ] =
			kind === 'same'
				? [
						index ? CONTEXT : 0,
						index < parts.length - 1 ? CONTEXT : 0,
				  ]
				: [ OPENING, 0 ];
		const start = breakNear( value, head );
		const end = breakNear( value, value.length - tail );
		return end - start < LEAST_FOLDED
			? { kind, head: value, hidden: '', tail: '' }
			: {
					kind,
					head: value.slice( 0, start ),
					hidden: value.slice( start, end ),
					tail: value.slice( end ),
			  };
	} );
}
