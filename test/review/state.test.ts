import { INITIAL, reducer } from '../../src/review/run/state';
import { afterCheck, resultsOf, snapshotOf } from '../checks/run-engine';

const terms = [ { avoid: 'e-mail', use: 'email' }, { avoid: 'very' } ];
const guidelines = {
	copy: { guidelines: '', checks: [ { type: 'terms', terms } ] },
};

const paragraphs = ( ...texts ) =>
	texts
		.map(
			( text ) =>
				`<!-- wp:paragraph --><p>${ text }</p><!-- /wp:paragraph -->`
		)
		.join( '' );

function check( state, content, more = {} ) {
	const post = snapshotOf( { guidelines, content, ...more } );
	return afterCheck( post, resultsOf( post ), state );
}

const texts = ( { findings } ) =>
	findings.map( ( { finding } ) => finding.text );

const show = ( state, beingTyped = [] ) =>
	reducer( state, {
		type: 'SHOWN',
		isUnderlined: true,
		beingTyped,
		shownIn: new Map(),
	} );

const first = check( INITIAL, paragraphs( 'An e-mail', 'So very' ) );

it( 'lists each finding with its place, and whether it can be fixed', () => {
	expect( first.findings ).toMatchObject( [
		{ clientId: 'block-0', canFix: true, finding: { path: [ 0 ] } },
		{ clientId: 'block-1', canFix: false, finding: { path: [ 1 ] } },
	] );
} );

it( 'keeps the list when only the text around the findings changes', () => {
	const next = check( first, paragraphs( 'Send an e-mail', 'So very' ) );
	expect( next.findings ).toBe( first.findings );
	expect( next.open.get( first.findings[ 0 ].id ).hit.start ).toBe( 8 );
} );

it( 'keeps the other findings when one goes', () => {
	const next = check( first, paragraphs( 'An email', 'So very' ) );
	expect( next.findings ).toHaveLength( 1 );
	expect( next.findings[ 0 ] ).toBe( first.findings[ 1 ] );
} );

it( 'gives repeats IDs of their own, in a pattern and in footnotes too', () => {
	const { findings } = check(
		INITIAL,
		`${ paragraphs( 'very very' ) }<!-- wp:block {"ref":1} /-->`,
		{
			patterns: { 1: paragraphs( 'very', 'very' ) },
			footnotes: JSON.stringify( [
				{ content: 'very' },
				{ content: 'very' },
			] ),
		}
	);
	expect( new Set( findings.map( ( { id } ) => id ) ).size ).toBe( 6 );
} );

it( 'holds back the word that is being typed, until the caret leaves it', () => {
	const typing = show( reducer( first, { type: 'TYPING', isTyping: true } ), [
		first.all[ 1 ],
	] );
	expect( texts( typing ) ).toEqual( [ 'e-mail' ] );
	expect( reducer( typing, { type: 'TYPING', isTyping: true } ) ).toBe(
		typing
	);

	const left = reducer( typing, { type: 'TYPING', isTyping: false } );
	expect( left.isShown ).toBe( false );
	expect( texts( show( left ) ) ).toEqual( [ 'e-mail', 'very' ] );
} );

it( 'sets apart what is ignored', () => {
	const { post, results } = first.checked;
	const next = afterCheck(
		{ ...post, ignoredEntries: [ 'terms|very' ] },
		results,
		first
	);
	expect( texts( next ) ).toEqual( [ 'e-mail' ] );
	expect( next.ignored.get( 'terms|very' ) ).toEqual( [ first.all[ 1 ] ] );
} );

it.each( [
	[ 'click', false ],
	[ 'keyboard', true ],
] )(
	'when its finding goes, a card that was opened by %s stays: %s',
	( by, stays ) => {
		const card = { id: first.findings[ 0 ].id, by };
		const opened = reducer( first, { type: 'SET_CARD', card } );
		expect( show( opened ).card ).toBe( card );
		expect( !! check( opened, paragraphs( 'An email' ) ).card ).toBe(
			stays
		);
	}
);

it( 'drops every finding when the worker is lost, and has none up to date until the next answer', () => {
	const failed = reducer( first, { type: 'FAILED' } );
	expect( failed ).toMatchObject( {
		hasFailed: true,
		findings: [],
		all: [],
	} );
	const retried = reducer( failed, { type: 'RETRIED' } );
	expect( retried.hasFailed ).toBe( false );
	expect( retried.checked ).toBeUndefined();
} );

it( 'frees only the blocks whose action has ended', () => {
	const { busy } = [
		{ type: 'ACTION_STARTED', owners: [ 'a' ] },
		{ type: 'ACTION_STARTED', owners: [ 'b' ] },
		{ type: 'ACTION_ENDED', owners: [ 'a' ] },
	].reduce( reducer, first );
	expect( busy ).toEqual( [ 'b' ] );
} );
