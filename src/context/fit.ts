/** Chooses what to keep of sections that are too long together. Mirrors Fit.php. */
import { countCharacters } from '../guidelines/limits';
import { splitSections } from '../guidelines/outline';
import type { Section } from './sections';

/** A longer part of a text gives way by paragraphs, and a longer list of checks apart from its text. */
const LONG = 2000;

interface Piece {
	heading: string;
	text: string;
}

function piecesOf( text: string ): Piece[] {
	const pieces: Piece[] = [];
	for ( const { heading, text: part } of splitSections( text ) ) {
		for ( const paragraph of countCharacters( part ) > LONG
			? part.split( /\n{2,}/ )
			: [ part ] ) {
			// A heading is no use without what it heads.
			const bare = /^(?:#{1,6} [^\n]*(?:\n\n|$))+$/.test(
				pieces.at( -1 )?.text ?? ''
			);
			pieces.push( {
				heading,
				text: bare
					? `${ pieces.pop()?.text }\n\n${ paragraph }`
					: paragraph,
			} );
		}
	}
	return pieces;
}

/**
 * Each section is cut to its opening, and the least specific go until the rest fit.
 * Those then get back a part each in turn, the most specific first, while there is room.
 */
export function fit(
	sections: Section[],
	room: number,
	sizeOf: ( section: Section ) => number
): { kept: Section[]; omitted: string[] } {
	const cuts = sections.map( ( whole ) => {
		const [ first, ...rest ] = piecesOf( whole.text );
		const kept = { ...whole, text: first?.text ?? '' };
		const checksSize = sizeOf( kept ) - sizeOf( { ...kept, checks: [] } );
		const checksWait = !! first && checksSize > LONG;
		kept.checks = checksWait ? [] : whole.checks;
		return { whole, kept, rest, checksSize: checksWait ? checksSize : 0 };
	} );
	const omitted: string[] = [];
	room -= cuts.reduce( ( sum, { kept } ) => sum + sizeOf( kept ), 0 );
	while ( cuts.length && room < 0 ) {
		const [ { kept } ] = cuts.splice( 0, 1 );
		room += sizeOf( kept );
		omitted.push( kept.id );
	}

	for ( let open = [ ...cuts ].reverse(); open.length;  ) {
		open = open.filter( ( cut ) => {
			const { whole, kept, rest, checksSize } = cut;
			if ( checksSize && checksSize <= room ) {
				room -= checksSize;
				kept.checks = whole.checks;
				cut.checksSize = 0;
			}
			const more = `\n\n${ rest[ 0 ]?.text }`;
			const sizeWith = ( text: string ): number =>
				sizeOf( { ...whole, text, checks: [], variants: [] } );
			const size = sizeWith( `.${ more }` ) - sizeWith( '.' );
			if ( ! rest.length || size > room ) {
				return false;
			}
			room -= size;
			kept.text += more;
			return rest.shift();
		} );
	}

	for ( const { whole, rest, checksSize } of cuts ) {
		const names = rest.map( ( { heading } ) => heading );
		for ( const name of new Set(
			checksSize ? [ ...names, 'checks' ] : names
		) ) {
			omitted.push( `${ whole.id }#${ name }` );
		}
	}
	return { kept: cuts.map( ( { kept } ) => kept ), omitted };
}
