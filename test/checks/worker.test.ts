import { addAction, addFilter, removeAllFilters } from '@wordpress/hooks';
import { placeChecks } from '../../src/checks/placed-check';
import { Reader, parseBlocks } from '../../src/checks/reader';
import { Checker } from '../../src/checks/worker/checker';
import { mayMatch } from '../../src/convert/vale/may-match';
import { checkerInProcess } from './in-process-worker';

const paragraph = ( text ) =>
	parseBlocks(
		`<!-- wp:paragraph --><p>${ text }</p><!-- /wp:paragraph -->`
	)[ 0 ];

const TERMS = { type: 'terms', terms: [ { avoid: 'very' } ] };
const SLOW = { type: 'pattern', patterns: [ { find: '^(a+)+$' } ] };
const RUNAWAY = `${ 'a'.repeat( 50 ) }!`;

/** Gives a function from blocks to the texts that are found in each, or "stopped". */
function editor( checks, options = {} ) {
	const checker = checkerInProcess( options );
	const reader = new Reader(
		placeChecks( new Map( [ [ 'copy', { guidelines: '', checks } ] ] ) ),
		{ definitionsOf: () => ( {} ) }
	);
	return async ( ...blocks ) => {
		const results = await checker.check( {
			checks: reader.checks,
			isWholePost: true,
			subjects: reader
				.read( { blocks } )
				.map( ( { subject } ) => subject ),
			facts: {},
		} );
		return results
			.slice( 2, -1 )
			.map( ( found ) =>
				found
					.map( ( { finding } ) =>
						finding.unfinished ? 'stopped' : finding.text
					)
					.join()
			);
	};
}

afterEach( () => {
	removeAllFilters( 'editorGuidelines.checkTypes' );
	removeAllFilters( 'editorGuidelines.textAttributes' );
} );

it( 'waits for a word list before it answers', async () => {
	const terms = [ { avoid: 'seek', use: 'find' } ];
	const check = editor( [ { type: 'terms', forms: true, terms } ] );
	expect( await check( paragraph( 'We sought it.' ) ) ).toEqual( [
		'sought',
	] );
} );

it( 'sends only the blocks that changed, and gets back only the findings that did', async () => {
	const messages = [];
	const check = editor( [ TERMS ], { messages } );
	const [ first, second ] = [ 'Very first', 'Second' ].map( paragraph );
	await check( first, second );

	messages.length = 0;
	expect( await check( paragraph( 'A very new one' ), first ) ).toEqual( [
		'very',
		'Very',
	] );
	const said = JSON.stringify( messages );
	expect( said ).toContain( 'A very new one' );
	expect( said ).not.toMatch( /Very|Second|avoid/ );
} );

it( 'stops a runaway pattern at one block, and takes it up again once that is rewritten', async () => {
	const check = editor( [ SLOW, TERMS ], { timeout: 500 } );
	const [ before, after ] = [ 'aa', 'aaa' ].map( paragraph );
	const slow = paragraph( `${ RUNAWAY } very` );
	expect( await check( before, slow, after ) ).toEqual( [
		'aa',
		'stopped,very',
		'',
	] );
	expect( await check( before, paragraph( 'Quick' ), after ) ).toEqual( [
		'aa',
		'',
		'aaa',
	] );
}, 30_000 );

it.each( [
	[ 'finishes a long post on a slow computer', 10, '' ],
	[ 'stops a pattern that is very slow in every paragraph', 500, 'stopped' ],
] )( '%s', async ( _, each, expected ) => {
	let now = 0;
	const clock = jest
		.spyOn( Date, 'now' )
		.mockImplementation( () => ( now += each ) );
	const check = editor( [
		{ type: 'pattern', patterns: [ { find: '\\d' } ] },
	] );
	const blocks = Array.from( { length: 400 }, () =>
		paragraph( 'Ropes and sails. '.repeat( 15 ) )
	);
	const found = await check( ...blocks );
	clock.mockRestore();
	expect( found.join( '' ) ).toBe( expected );
} );

it( 'runs a plugin’s check type on the attributes that a plugin names, and reports one that throws', async () => {
	const failed = [];
	addAction( 'editorGuidelines.checkFailed', 'test', ( error, { type } ) =>
		failed.push( type )
	);
	addFilter( 'editorGuidelines.textAttributes', 'test', () => [
		'data.label',
	] );
	addFilter( 'editorGuidelines.checkTypes', 'test', () => ( {
		'test/last': {
			find: ( check, { texts } ) =>
				texts
					.slice( -1 )
					.map( ( text ) => ( { text, message: 'No.' } ) ),
		},
		'test/broken': { find: () => null.length },
	} ) );
	const check = editor( [
		{ type: 'test/broken' },
		{ type: 'test/last' },
		{ type: 'test/unknown' },
		TERMS,
	] );
	const block = {
		...paragraph( 'Text' ),
		attributes: { data: { label: 'So very' } },
	};
	expect( await check( block ) ).toEqual( [ 'So very,very' ] );
	expect( new Set( failed ) ).toEqual( new Set( [ 'test/broken' ] ) );
} );

it( 'tries anew after a worker could not be started', async () => {
	const start = jest.fn().mockRejectedValue( new Error( 'Refused' ) );
	const checker = new Checker( start );
	const job = { checks: [], isWholePost: true, subjects: [], facts: {} };
	await expect( checker.check( job ) ).rejects.toThrow( 'Refused' );
	await expect( checker.check( job ) ).rejects.toThrow( 'Refused' );
	expect( start ).toHaveBeenCalledTimes( 2 );
} );

it( 'does not let a vocabulary’s runaway pattern hang a conversion', () => {
	expect( mayMatch( '^(a+)+$', RUNAWAY ) ).toBe( true );
	expect( mayMatch( 'a+b', RUNAWAY ) ).toBe( false );
	expect( mayMatch( '\\w+\\d', RUNAWAY ) ).toBe( false );
} );
