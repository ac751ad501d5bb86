import { anchorOf } from '../../src/checks/ignored';
import { followIgnored, renew } from '../../src/review/run/ignored-places';
import {
	afterCheck,
	loadAllLists,
	resultsOf,
	snapshotOf,
} from '../checks/run-engine';

const GUIDELINES = {
	copy: {
		guidelines: '',
		checks: [ { type: 'terms', terms: [ { avoid: 'ASAP' } ] } ],
	},
};

/** A table of one row, with bars between its cells. A star marks the word that is ignored. */
function check( row ) {
	const cells = row.replace( '*', '' ).replaceAll( '|', '</td><td>' );
	const post = snapshotOf( {
		guidelines: GUIDELINES,
		content: `<!-- wp:table --><table><tr><td>${ cells }</td></tr></table><!-- /wp:table -->`,
	} );
	const { all } = afterCheck( post, resultsOf( post ) );
	return { all, starred: all[ row.match( /ASAP\*?/g ).indexOf( 'ASAP*' ) ] };
}

beforeAll( loadAllLists );

it.each( [
	[ [ 'ASAP|ASAP*', 'Soon|ASAP*', 'ASAP|ASAP*' ] ],
	[ [ 'ASAP*|ASAP', 'ASAP*|Soon' ] ],
	[ [ 'ASAP|ASAP*|ASAP', 'Soon|ASAP*|Soon' ] ],
	[ [ 'ASAP|ASAP*', 'ASAP|Soon', 'ASAP|ASAP*' ] ],
	[ [ 'Soon|ASAP*', 'ASAP|ASAP*' ] ],
	[ [ 'ASAP or ASAP*', 'Soon or ASAP*' ] ],
	[ [ 'ASAP or ASAP*', 'ASAP or soon' ] ],
	[ [ 'ASAP|Pay ASAP* please', 'Pay ASAP* please' ] ],
] )( 'the ignored place is followed, and stored, through %j', ( rows ) => {
	let followed = new Map();
	const first = check( rows[ 0 ] );
	const entry = anchorOf( first.starred, first.all );
	for ( const { all, starred } of rows.map( check ) ) {
		const now = followIgnored( followed, [ entry ], all );
		const ignored = now.ignored.get( entry );
		followed = now.followed;
		expect( ignored.map( ( one ) => all.indexOf( one ) ) ).toEqual(
			starred ? [ all.indexOf( starred ) ] : []
		);
		const { renewed } = renew( followed, [ entry ] );
		const reopened = followIgnored( new Map(), renewed, all ).ignored;
		expect( [ ...reopened.values() ].flat() ).toEqual(
			starred ? [ starred ] : []
		);
	}
} );
