import { paragraph } from '../support/blocks';
import { API, DOCUMENT, expect, test } from '../support/fixtures';

const guidelines = ( ...checks ) => ( {
	copy: {
		checks: checks.map( ( check ) => ( { type: 'pattern', ...check } ) ),
	},
} );

test( 'a pattern that cannot be run is refused, with its field and the reason', async ( {
	admin,
} ) => {
	for ( const [ row, field, reason ] of [
		[ { find: '(a' }, 'find', '“(” has no partner' ],
		[ { find: '[z-a]' }, 'find', '“z-a” runs backwards' ],
		[ { find: '*a' }, 'find', 'nothing before it' ],
		[ { find: 'a++' }, 'find', '“++” cannot be used' ],
		[ { find: '(?>a)' }, 'find', '“(?>” cannot be used' ],
		[ { find: '(a{999}){999}' }, 'find', 'too large' ],
		[ { find: 'a', unless: 'b\\K' }, 'unless', '“\\K” cannot be used' ],
		[ { find: '(a)', use: '$2' }, 'use', 'no group for “$2”' ],
	] ) {
		const { status, body } = await admin.post( DOCUMENT, {
			status: 'publish',
			guideline_categories: guidelines( { patterns: [ row ] } ),
		} );
		expect( status ).toBe( 400 );
		expect( body.data.field ).toContain( `checks.0.patterns.0.${ field }` );
		expect( body.message ).toContain( reason );
	}
} );

const SLOW = { name: 'All a', patterns: [ { find: '^(a+)+$' } ] };
const content = paragraph( `${ 'a'.repeat( 40 ) }!` );
const publish = ( author ) =>
	author.post( '/wp/v2/posts', { content, status: 'publish' } );

test( 'a pattern that is stopped is named, and hinders nothing else', async ( {
	site,
	author,
} ) => {
	await site.publishGuidelines(
		guidelines( SLOW, { patterns: [ { find: '!' } ] } )
	);
	const { body } = await author.post( `${ API }/check`, { content } );
	expect( body.findings ).toMatchObject( [
		{ name: 'All a', level: 'warning', unfinished: true },
		{ text: '!' },
	] );
	expect( ( await publish( author ) ).body.status ).toBe( 'publish' );
} );

test( 'a required pattern that is stopped holds the post back', async ( {
	site,
	author,
} ) => {
	await site.publishGuidelines(
		guidelines( { ...SLOW, level: 'required' } )
	);
	const { body } = await publish( author );
	expect( body.code ).toBe( 'editor_guidelines_unmet' );
	expect( body.message ).toContain( '“All a” could not finish' );
} );

test( 'a pattern that is slow only over a whole paragraph is stopped', async ( {
	site,
	author,
} ) => {
	await site.publishGuidelines(
		guidelines( { patterns: [ { find: '(?=.*\\d)boats' } ] } )
	);
	const { body } = await author.post( `${ API }/check`, {
		content: paragraph( 'Boats come in. '.repeat( 20000 ) ),
	} );
	expect( body.findings ).toMatchObject( [ { unfinished: true } ] );
} );

test( 'AI tools get a pattern in words', async ( { site, author } ) => {
	await site.publishGuidelines(
		guidelines( {
			name: 'Percent',
			patterns: [
				{ find: '\\b(\\d{2}) ?per(?:cent|\\.)(?!s)', use: '$1%' },
			],
		} )
	);
	const context = JSON.stringify(
		( await author.get( `${ API }/context` ) ).body
	);
	expect( context ).toContain(
		'Percent: Use “11%”, not text like “11 percent”.'
	);
} );
