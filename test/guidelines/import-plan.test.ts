import { accepted, decide, effectOf } from '../../src/guidelines/import-plan';

const list = ( ...words ) => ( {
	type: 'terms',
	terms: words.map( ( avoid ) => ( { avoid } ) ),
} );

describe( 'what an import does to an entry', () => {
	const before = { guidelines: 'Be brief.', checks: [ list( 'very' ) ] };
	const spared = {
		...before,
		checks: [ { ...list( 'very' ), except: [ 'very well' ] } ],
	};
	it.each( [
		[ 'extended', before, spared ],
		[ 'overwritten', spared, before ],
		[ 'added', null, before ],
		[ 'added', { guidelines: '' }, before ],
		[ 'removed', before, null ],
		[
			'extended',
			before,
			{ ...before, checks: [ list( 'very', 'just' ) ] },
		],
		[
			'extended',
			before,
			{ ...before, guidelines: 'Be brief.\n\nBe kind.' },
		],
		[ 'overwritten', before, { ...before, guidelines: 'Be kind.' } ],
		[ 'overwritten', before, { ...before, checks: [ list( 'just' ) ] } ],
		[
			'overwritten',
			before,
			{ ...before, checks: [ { ...list( 'very' ), level: 'required' } ] },
		],
		[
			'overwritten',
			{
				...before,
				variants: { 'style:plain': { guidelines: 'Rarely.' } },
			},
			before,
		],
	] )( '%#: %s', ( effect, was, after ) => {
		expect( effectOf( { id: 'copy', before: was, after } ) ).toBe( effect );
	} );
} );

it( 'takes a doubtful check only once it is selected', () => {
	const proposal = {
		entry: 'copy',
		check: list( 'key' ),
		line: 'key',
		doubtful: true,
	};
	const [ { key, isSelected } ] = decide( [ proposal ], new Map() );
	expect( isSelected ).toBe( false );
	expect(
		accepted(
			decide( [ proposal ], new Map( [ [ key, { isSelected: true } ] ] ) )
		)
	).toEqual( [ { entry: 'copy', check: list( 'key' ) } ] );
} );

it( 'keeps choices when another preview has other proposals, under other entries', () => {
	const proposals = ( entry, ...words ) =>
		words.map( ( word ) => ( {
			entry,
			check: list( word ),
			line: 'Avoid them.',
		} ) );
	const [ very, just ] = decide(
		proposals( 'words', 'very', 'just' ),
		new Map()
	);
	const choices = new Map( [
		[ very.key, { isSelected: false } ],
		[ just.key, { check: list( 'only just' ) } ],
	] );
	expect(
		accepted(
			decide( proposals( 'words-2', 'quite', 'very', 'just' ), choices )
		)
	).toEqual( [
		{ entry: 'words-2', check: list( 'quite' ) },
		{ entry: 'words-2', check: list( 'only just' ) },
	] );
} );
