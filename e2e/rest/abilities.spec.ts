import { paragraph } from '../support/blocks';
import { CHECKED } from '../support/checks';
import { DOCUMENT, expect, test } from '../support/fixtures';

const ABILITIES = '/wp-abilities/v1/abilities';
const run = ( name ) => `${ ABILITIES }/editor-guidelines/${ name }/run`;

test( 'an agent asks what applies, checks, fixes, remembers and proposes @smoke', async ( {
	site,
	admin,
	author,
} ) => {
	await site.publishGuidelines( CHECKED );
	const listed = (
		await author.get( `${ ABILITIES }?category=editor-guidelines` )
	).body;
	expect(
		listed.map( ( { name, meta } ) => [
			name.split( '/' )[ 1 ],
			meta.annotations.readonly,
			meta.public && meta.mcp.public,
		] )
	).toEqual( [
		[ 'get-context', true, true ],
		[ 'search-guidelines', true, true ],
		[ 'check-content', false, true ],
		[ 'list-library', true, true ],
		[ 'read-document', true, true ],
		[ 'save-document', false, true ],
		[ 'propose-change', false, true ],
	] );

	expect( ( await author.get( run( 'get-context' ) ) ).body.text ).toContain(
		'Plain words.'
	);
	expect(
		( await author.get( `${ run( 'get-context' ) }?input[max_chars]=100` ) )
			.body.omitted
	).toEqual( [ 'copy' ] );
	expect(
		(
			await author.post( run( 'check-content' ), {
				input: {
					content: paragraph( 'E-mail' ),
					title: 'Very',
					fix: true,
				},
			} )
		).body
	).toMatchObject( {
		content: paragraph( 'Email' ),
		remaining: [ { field: 'title' } ],
	} );

	const { id } = (
		await author.post( run( 'save-document' ), {
			input: {
				guideline_type: 'memory',
				title: 'Tides',
				content: ' <b>Twice</b> a day ',
			},
		} )
	).body;
	await author.post( run( 'save-document' ), {
		input: { id, excerpt: 'When timing a passage.' },
	} );
	expect( ( await author.get( run( 'list-library' ) ) ).body ).toMatchObject(
		{ total: 1, items: [ { id, excerpt: 'When timing a passage.' } ] }
	);
	expect(
		( await author.get( `${ run( 'read-document' ) }?input[id]=${ id }` ) )
			.body
	).toMatchObject( { version: 2, content: ' <b>Twice</b> a day ' } );

	const input = {
		guideline_categories: {
			copy: { guidelines: 'Use <h2>.', post_types: null },
			blocks: {
				'core/paragraph': null,
				'core/list': { checks: [ { type: 'count', max: 2 } ] },
			},
		},
	};
	expect(
		( await admin.post( run( 'propose-change' ), { input } ) ).body.changes
	).toEqual( [ 'copy', 'core/list', 'core/paragraph' ] );
	expect(
		( await admin.get( `${ DOCUMENT }/draft` ) ).body.guideline_categories
			.copy
	).toMatchObject( { guidelines: 'Use <h2>.', checks: CHECKED.copy.checks } );
	expect( ( await site.guidelines() ).copy.guidelines ).toBe(
		'Plain words.'
	);
} );
