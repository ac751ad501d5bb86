import { acceptOffer, openOffers } from '../../src/checks/offers';

const term = ( avoid ) => ( { type: 'terms', terms: [ { avoid } ] } );

it( 'a check that the entry has is not offered', () => {
	const length = { type: 'length', unit: 'sentences', max: 4 };
	expect(
		openOffers(
			[ length, term( 'Very' ), term( 'quite' ) ],
			[ { ...length, max: 3 }, term( 'very' ) ]
		)
	).toEqual( [ term( 'quite' ) ] );
} );

it( 'offered terms share one list, and never join a required one', () => {
	const required = { ...term( 'very' ), level: 'required' };
	expect(
		[ term( 'quite' ), term( 'just' ) ].reduce( acceptOffer, [ required ] )
	).toEqual( [
		required,
		{ type: 'terms', terms: [ { avoid: 'quite' }, { avoid: 'just' } ] },
	] );
} );
