// Writes the table with which PHP matches composed and decomposed text alike, without needing `intl`.
import { writeFileSync } from 'node:fs';

/** @type {Record<string, string>} */
const table = {};
for ( let code = 0x80; code < 0x30000; code++ ) {
	const character = String.fromCodePoint( code );
	// Hangul decomposes by arithmetic, and needs no table.
	if (
		character.normalize( 'NFD' ) !== character &&
		! /[가-힣]/.test( character )
	) {
		table[ character ] = character.normalize( 'NFD' );
	}
}
writeFileSync(
	new URL( '../includes/Checks/Text/decompositions.json', import.meta.url ),
	`${ JSON.stringify( table ) }\n`
);
