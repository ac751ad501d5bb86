import { additions } from '../../src/guidelines/additions';

const list = ( words, fields = {} ) => ( {
	type: 'terms',
	terms: words.map( ( avoid ) => ( { avoid } ) ),
	...fields,
} );
const entry = ( checks, fields = {} ) => ( {
	guidelines: '',
	checks,
	...fields,
} );
const PASSIVE = { type: 'mechanics', rule: 'passive' };

describe( 'what a change to an entry adds', () => {
	it.each( [
		[
			'a new check',
			[ PASSIVE ],
			[ list( [ 'a' ] ), PASSIVE ],
			[ list( [ 'a' ] ) ],
		],
		[
			'only the new terms of a list',
			[ list( [ 'a' ] ) ],
			[ list( [ 'a', 'b' ], { except: [ 'b c' ] } ) ],
			[ list( [ 'b' ], { except: [ 'b c' ] } ) ],
		],
		[
			'a list that gains word forms',
			[ list( [ 'a' ] ) ],
			[ list( [ 'a' ], { forms: true } ) ],
			[ list( [ 'a' ], { forms: true } ) ],
		],
		[
			'a check that is turned on',
			[ { ...PASSIVE, off: true } ],
			[ PASSIVE ],
			[ PASSIVE ],
		],
		[
			'a check that loses an exception',
			[ { ...PASSIVE, except: [ 'is made' ] } ],
			[ PASSIVE ],
			[ PASSIVE ],
		],
		[
			'a check that becomes required',
			[ PASSIVE ],
			[ { ...PASSIVE, level: 'required' } ],
			[ { ...PASSIVE, level: 'required' } ],
		],
		[
			'nothing for a new name or message',
			[ PASSIVE ],
			[ { name: 'Voice', message: 'Who?', ...PASSIVE } ],
			[],
		],
		[
			'nothing for a check that is off',
			[],
			[ { ...PASSIVE, off: true } ],
			[],
		],
	] )( '%s', ( _, before, after, added ) => {
		expect(
			additions( 'copy', entry( before ), entry( after ) ).map(
				( { check } ) => check
			)
		).toEqual( added );
	} );

	it( 'the whole list beside its new terms, to try them in', () => {
		const after = list( [ 'sea lion', 'lion' ] );
		expect(
			additions(
				'copy',
				entry( [ list( [ 'sea lion' ] ) ] ),
				entry( [ after ] )
			)
		).toMatchObject( [ { check: list( [ 'lion' ] ), list: after.terms } ] );
	} );

	it( 'every check of an entry whose limits change, with those limits', () => {
		const limits = { only_in: { category: [ 'news' ] } };
		expect(
			additions(
				'copy',
				entry( [ PASSIVE ] ),
				entry( [ PASSIVE ], limits )
			)
		).toEqual( [ { entry: 'copy', check: PASSIVE, limits, index: 0 } ] );
	} );
} );
