/** Replaces text inside markup, and touches no tag. Mirrors Edits.php. */
import type { Piece, Run } from './markup';
import { overlapping } from './ranges';
import { LINE_BREAK, MASK, SPACE, before, fold } from './words';

/** A range of the markup, and what goes in its place. */
export type Edit = [ number, number, string ];

export const escapeText = ( text: string ): string =>
	text
		.replaceAll( '&', '&amp;' )
		.replaceAll( '<', '&lt;' )
		.replaceAll( '>', '&gt;' );

function narrow(
	text: string,
	start: number,
	end: number,
	replacement: string
): Edit {
	const [ old, next ] = [
		[ ...text.slice( start, end ) ],
		[ ...replacement ],
	];
	while ( old.length && old[ 0 ] === next[ 0 ] ) {
		start += old.shift()?.length ?? 0;
		next.shift();
	}
	while ( old.length && old.at( -1 ) === next.at( -1 ) ) {
		end -= old.pop()?.length ?? 0;
		next.pop();
	}
	return [ start, end, next.join( '' ) ];
}

// An entity is a piece of its own, so inside any other piece text and markup run in step.
const toSource = ( piece: Piece, offset: number ): number =>
	offset >= piece[ 1 ]
		? piece[ 3 ]
		: piece[ 2 ] + Math.max( 0, offset - piece[ 0 ] );

const SPACES = new RegExp( `([${ SPACE }]+)`, 'u' );
const NOT_SPACE = new RegExp( `[^${ SPACE }]`, 'u' );
const isSpace = ( text: string ): boolean => ! NOT_SPACE.test( text );

/** Pairs the old words with the new, as far as they can be, so that each stays in its own link or format. */
function pair( old: string, next: string ): Array< [ string, string ] > {
	const differInCase =
		fold( old ) === fold( next ) &&
		[ ...old ].length === [ ...next ].length;
	const [ olds, nexts ] = [ old, next ].map( ( text ) =>
		differInCase ? [ ...text ] : text.split( SPACES ).filter( Boolean )
	);
	const isAlike = ( a: string, b: string ): boolean =>
		a === b ||
		( !! a && !! b && isSpace( a + b ) ) ||
		/^an? an?$/i.test( `${ a } ${ b }` );
	const shortest = Math.min( olds.length, nexts.length );
	let [ head, tail ] = [ 0, 0 ];
	while (
		head < shortest - 1 &&
		( olds.length === nexts.length ||
			isAlike( olds[ head ], nexts[ head ] ) )
	) {
		head++;
	}
	while (
		head + tail < shortest - 1 &&
		isAlike(
			olds[ olds.length - tail - 1 ],
			nexts[ nexts.length - tail - 1 ]
		)
	) {
		tail++;
	}
	const [ lefts, rights ] = [ olds, nexts ].map( ( parts ) => [
		...parts.slice( 0, head ),
		parts.slice( head, parts.length - tail ).join( '' ),
		...parts.slice( parts.length - tail ),
	] );
	return lefts.map( ( left, index ) => [ left, rights[ index ] ] );
}

const isInWord = ( left: string, right: string ): boolean =>
	/[\p{L}\p{N}\p{M}]$/u.test( left ) && /^[\p{L}\p{N}\p{M}]/u.test( right );

/** Whether a change leaves a link or a format with no text, or brings its edge inside a word. */
function damages(
	{ text, formats }: Run,
	[ from, to, inserted ]: Edit,
	receiver: Piece,
	maySplit: boolean
): boolean {
	const [ lead, rest ] = [
		before( text, from, 2 ),
		text.slice( to, to + 2 ),
	];
	return formats.some( ( [ start, end ] ) => {
		if ( start === end || end < from || start > to ) {
			return false;
		}
		const receives = start <= receiver[ 0 ] && receiver[ 1 ] <= end;
		const splitsWord = ( edge: number ): boolean =>
			! maySplit &&
			edge >= from &&
			edge <= to &&
			! isInWord(
				before( text, edge, 2 ),
				text.slice( edge, edge + 2 )
			) &&
			( edge <= receiver[ 0 ]
				? isInWord( lead, inserted + rest )
				: isInWord( lead + inserted, rest ) );
		const left =
			text.slice( start, from ) +
			( receives ? inserted : '' ) +
			text.slice( to, end );
		return (
			( start < to && end > from && isSpace( left ) ) ||
			splitsWord( start ) ||
			splitsWord( end )
		);
	} );
}

function replacePart(
	run: Run,
	start: number,
	end: number,
	replacement: string
): Edit[] | undefined {
	const pieces = run.pieces.filter(
		( piece ) => piece[ 0 ] < end && piece[ 1 ] > start
	);
	const least = narrow( run.text, start, end, replacement );
	const [ from, to ] = least;
	const touched = pieces.filter( ( piece ) =>
		from === to
			? piece[ 0 ] <= to && piece[ 1 ] >= from
			: piece[ 0 ] < to && piece[ 1 ] > from
	);
	const crossesTag =
		from < to &&
		touched.some(
			( piece, index ) =>
				index && touched[ index - 1 ][ 3 ] !== piece[ 2 ]
		);

	const plainest = crossesTag
		? []
		: touched.sort( ( a, b ) => a[ 4 ] - b[ 4 ] );
	const richest = [ ...pieces ].sort( ( a, b ) => b[ 4 ] - a[ 4 ] );
	const choose = (
		edit: Edit,
		receivers: Piece[],
		maySplit = false
	): [ Edit, Piece ] | undefined => {
		const found =
			! [ MASK, LINE_BREAK ].some( ( sign ) =>
				edit[ 2 ].includes( sign )
			) &&
			receivers.find(
				( piece ) => ! damages( run, edit, piece, maySplit )
			);
		return found ? [ edit, found ] : undefined;
	};
	const [ change, receiver ] =
		// Leaving what the two have in common keeps the formatting inside a word where it was.
		choose( least, plainest ) ??
		// Failing that, a link or a format gets the whole replacement.
		choose( [ start, end, replacement ], richest ) ??
		// In one word, such as "e-mail", a tag was in the middle already.
		choose(
			least,
			plainest,
			run.text.slice( start, end ).split( SPACES ).filter( Boolean )
				.length < 2
		) ??
		[];
	return (
		change &&
		pieces.map( ( piece ) => [
			toSource( piece, change[ 0 ] ),
			toSource( piece, change[ 1 ] ),
			piece === receiver ? escapeText( change[ 2 ] ) : '',
		] )
	);
}

/** None if it cannot be done without harm to a link or a format. */
export function replaceText(
	run: Run,
	start: number,
	end: number,
	replacement: string
): Edit[] {
	const near = {
		...run,
		pieces: overlapping( run.pieces, start, end ),
		formats: overlapping( run.formats, start - 1, end + 1 ),
	};
	const old = run.text.slice( start, end );
	const isPlain = near.pieces.length < 2;
	const edits: Edit[] = [];
	for ( const [ part, next ] of isPlain
		? [ [ old, replacement ] ]
		: pair( old, replacement ) ) {
		const isKept =
			part === next ||
			( ! isPlain && !! part && !! next && isSpace( part + next ) );
		const made = isKept
			? []
			: replacePart( near, start, start + part.length, next );
		if ( ! made ) {
			return [];
		}
		edits.push( ...made );
		start += part.length;
	}
	return edits;
}

/** The edits are in order, and do not overlap. */
export function applyEdits( source: string, edits: Edit[] ): string {
	let [ result, cursor ] = [ '', 0 ];
	for ( const [ from, to, text ] of edits ) {
		result += source.slice( cursor, from ) + text;
		cursor = Math.max( cursor, to );
	}
	return result + source.slice( cursor );
}
