import { DOCUMENT, expect, test } from '../support/fixtures';

const DRAFT = `${ DOCUMENT }/draft`;
const text = ( slug, guidelines, more = {} ) => ( {
	guideline_categories: { [ slug ]: { guidelines } },
	...more,
} );

test( 'a draft waits while the published version stays in force', async ( {
	site,
	admin,
	author,
} ) => {
	const { id } = await site.publishGuidelines( {
		copy: { guidelines: 'Live.' },
		blocks: { 'core/quote': { guidelines: 'Exact.' } },
	} );
	await admin.patch( DRAFT, {
		guideline_categories: {
			copy: { guidelines: 'Secret.' },
			blocks: { 'core/quote': null },
		},
	} );

	const seen = await author.get( DOCUMENT );
	expect( seen.body.version ).toBe( 1 );
	expect( seen.text ).not.toContain( 'Secret.' );
	expect( ( await admin.get( DRAFT ) ).body ).toMatchObject( {
		changes: [ 'copy', 'core/quote' ],
		guideline_categories: { copy: { guidelines: 'Secret.' } },
	} );

	// What is published in the meantime survives the draft.
	await admin.patch( `${ DOCUMENT }/${ id }`, text( 'site', 'Meanwhile.' ) );
	expect(
		( await admin.post( `${ DRAFT }/publish`, { change_note: 'Ready' } ) )
			.body
	).toMatchObject( { version: 3, change_note: 'Ready' } );
	const published = await site.guidelines();
	expect( [
		published.copy.guidelines,
		published.site.guidelines,
		published.blocks,
	] ).toEqual( [ 'Secret.', 'Meanwhile.', {} ] );
	expect( ( await admin.post( `${ DRAFT }/publish` ) ).body.code ).toBe(
		'editor_guidelines_no_draft'
	);
} );

test( 'a draft is discarded, in part or whole', async ( { site, admin } ) => {
	await admin.patch( DRAFT, text( 'copy', 'One.' ) );
	await admin.patch( DRAFT, text( 'site', 'Two.' ) );
	expect(
		( await admin.delete( `${ DRAFT }?entries=copy` ) ).body.changes
	).toEqual( [ 'site' ] );
	expect( ( await admin.delete( DRAFT ) ).body.changes ).toEqual( [] );
	expect( ( await site.guidelines() ).site.guidelines ).toBe( '' );
} );

test( 'a draft does not replace what its writer has not seen', async ( {
	site,
	admin,
} ) => {
	const { id } = await site.publishGuidelines( {} );
	await admin.patch( DRAFT, text( 'copy', 'Drafted.' ) );
	expect(
		(
			await admin.patch(
				DRAFT,
				text( 'copy', 'Blind.', { base_draft_version: 0 } )
			)
		).body.data.conflicts.copy.guidelines
	).toBe( 'Drafted.' );
	expect(
		( await admin.delete( `${ DRAFT }?base_draft_version=0` ) ).status
	).toBe( 409 );

	await admin.patch( `${ DOCUMENT }/${ id }`, text( 'copy', 'Newer.' ) );
	expect( ( await admin.get( DRAFT ) ).body.outdated ).toEqual( [ 'copy' ] );
	expect( ( await admin.post( `${ DRAFT }/publish` ) ).status ).toBe( 409 );
	expect(
		( await admin.post( `${ DRAFT }/publish`, { base_version: 2 } ) ).body
			.guideline_categories.copy.guidelines
	).toBe( 'Drafted.' );
} );
