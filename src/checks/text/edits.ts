/** Replaces text inside markup, and touches no tag. Mirrors Edits.php. */
import type { Piece, Run } from './markup';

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

export function replaceText(
	run: Run,
	start: number,
	end: number,
	replacement: string
): Edit[] {
	const pieces = run.pieces.filter(
		( piece ) => piece[ 0 ] < end && piece[ 1 ] > start
	);

	// Leaving what the two have in common keeps the formatting inside a word where it was.
	let [ from, to, inserted ] = narrow( run.text, start, end, replacement );
	let receiver =
		pieces.find(
			( piece ) =>
				piece[ 1 ] > from || ( piece[ 1 ] === from && from === to )
		) ?? pieces.at( -1 );

	// Unless that would empty a link or a format: then it gets the whole replacement.
	if (
		pieces.some(
			( piece ) =>
				piece[ 4 ] > 0 && piece[ 0 ] >= from && piece[ 1 ] <= to
		)
	) {
		[ from, to, inserted ] = [ start, end, replacement ];
		receiver = pieces.reduce( ( best, piece ) =>
			piece[ 4 ] > best[ 4 ] ? piece : best
		);
	}

	const html = escapeText( inserted );
	return pieces.map( ( piece ) => [
		toSource( piece, from ),
		toSource( piece, to ),
		piece === receiver ? html : '',
	] );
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
