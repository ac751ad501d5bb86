import { Engine } from '../../src/checks/engine';
import { anchorOf, withoutIgnored } from '../../src/checks/ignored';
import { examineSaved } from '../../src/checks/saved-content';
import { loadAllLists } from '../../src/checks/text/word-lists';
import { toEntries } from '../../src/guidelines/entries';
import { IgnoredPlaces } from '../../src/review/run/ignored-places';

const GUIDELINES = {
	copy: {
		guidelines: '',
		checks: [ { type: 'terms', terms: [ { avoid: 'ASAP' } ] } ],
	},
};

/** A table of one row, with bars between its cells. A star marks the word that is ignored. */
function check( row ) {
	const engine = new Engine( toEntries( GUIDELINES ) );
	const cells = row.replace( '*', '' ).replaceAll( '|', '</td><td>' );
	const blocks = examineSaved(
		engine,
		`<!-- wp:table --><table><tr><td>${ cells }</td></tr></table><!-- /wp:table -->`,
		() => undefined,
		{}
	).map( ( placed ) => ( { ...placed, clientId: 'table' } ) );
	const all = engine.assemble( { blocks } );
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
	const places = new IgnoredPlaces();
	const first = check( rows[ 0 ] );
	const entry = anchorOf( first.starred, first.all );
	for ( const { all, starred } of rows.map( check ) ) {
		const ignored = places.resolve( [ entry ], all ).get( entry );
		expect( ignored.map( ( one ) => all.indexOf( one ) ) ).toEqual(
			starred ? [ all.indexOf( starred ) ] : []
		);
		expect(
			withoutIgnored( all, places.renew( [ entry ] ).renewed )
		).toEqual( all.filter( ( one ) => one !== starred ) );
	}
} );
