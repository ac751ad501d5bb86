/** Spells out what a part of an expression takes when case is ignored. */
import { toRegExp } from './tree';
import type { Atom } from './tree';

/** The last character that has a capital or is one. */
const LAST_CASED = 0x1e943;

let cased: string | undefined;
const known = new Map< string, string >();

const escape = ( character: string ): string =>
	`\\x{${ character.codePointAt( 0 )?.toString( 16 ) }}`;

function casedCharacters(): string {
	cased ??= Array.from( { length: LAST_CASED + 1 }, ( _, code ) =>
		String.fromCodePoint( code )
	)
		.filter( ( one ) => /[\p{CWCM}\p{CWCF}]/u.test( one ) )
		.join( '' );
	return cased;
}

/** For a source that takes one character. */
function widen( source: string ): string {
	const [ exact, loose ] = [ false, true ].map(
		( ignoresCase ) =>
			new Set(
				casedCharacters().match( toRegExp( source, ignoresCase, 'g' ) )
			)
	);
	const beyond = ( some: Set< string >, others: Set< string > ): string =>
		[ ...some ]
			.filter( ( one ) => ! others.has( one ) )
			.map( escape )
			.join( '' );
	// A class such as [^a] takes less when case is ignored.
	const [ gained, lost ] = [ beyond( loose, exact ), beyond( exact, loose ) ];
	return `(?:${ lost && `(?![${ lost }])` }${ source }|[${ gained }])`;
}

export const eitherCase = ( { text, source }: Atom ): string =>
	( text ? [ ...text ].map( escape ) : [ source ] )
		.map( ( one ) => {
			known.set( one, known.get( one ) ?? widen( one ) );
			return known.get( one );
		} )
		.join( '' );
