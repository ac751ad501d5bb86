import path from 'node:path';
import { ROOT } from '../../tools/project.mjs';
import { CHECKED } from '../support/checks';
import { expect, test } from '../support/fixtures';

const LIVE = [ 'future', 'publish', 'featured' ];
const TO = [ 'draft', 'pending', 'private', ...LIVE ];
const FROM = [ 'auto-draft', 'trash', ...TO ];
const EDITS = {
	fixes: [ 'An e-mail', 'An email' ],
	keeps: [ 'An e-mail', 'One e-mail' ],
	adds: [ 'An email', 'An e-mail' ],
};

/** The status, the title, the autosave's title, and whether the save gave an error. */
function outcome( way, [ from, old, to, asked ] ) {
	const isExcused =
		LIVE.includes( from ) &&
		old.includes( 'e-mail' ) &&
		( from !== 'future' || to === 'future' );
	if ( ! LIVE.includes( to ) || ! asked.includes( 'e-mail' ) || isExcused ) {
		return [ to, asked, null, false ];
	}
	const hasFault = way === 'XML-RPC';
	if ( way === 'REST' ) {
		return [ from, old, null, true ];
	}
	if ( LIVE.includes( from ) ) {
		const waiting = asked === old ? null : asked;
		return [ from === 'future' ? from : to, old, waiting, hasFault ];
	}
	return [ TO.includes( from ) ? from : 'draft', asked, null, hasFault ];
}

function rowsFor( way ) {
	const isBulk = way === 'bulk edit';
	// Bulk edit has no field for a title or a date.
	const edits = isBulk
		? [ 'An email', 'An e-mail' ].map( ( title ) => [ title, title ] )
		: Object.values( EDITS );
	return FROM.flatMap( ( from ) =>
		TO.filter(
			( to ) => ! isBulk || to !== 'future' || from === to
		).flatMap( ( to ) =>
			// Where nothing is judged, the worst edit speaks for the others.
			edits
				.slice( LIVE.includes( to ) ? 0 : -1 )
				.map( ( [ old, asked ] ) => [ from, old, to, asked ] )
		)
	);
}

for ( const way of [
	'REST',
	// Also all that `wp post update` calls, before it ends its process.
	'wp_update_post',
	'classic editor',
	'Quick Edit',
	'bulk edit',
	'XML-RPC',
] ) {
	test( `every change of status through ${ way }`, async ( { site } ) => {
		await site.reset( 'newsroom' );
		await site.publishGuidelines( CHECKED );
		const rows = rowsFor( way );
		const results = await site.php(
			`require '${ path.join( ROOT, 'e2e/support/ways-to-save.php' ) }';
			return e2e_save_by( '${ way }', ${ JSON.stringify( rows ) } );`,
			'--user=author'
		);
		const lines = ( of ) =>
			rows.map( ( row, index ) => `${ row } → ${ of( row, index ) }` );
		expect( lines( ( row, index ) => results[ index ] ) ).toEqual(
			lines( ( row ) => outcome( way, row ) )
		);
	} );
}
