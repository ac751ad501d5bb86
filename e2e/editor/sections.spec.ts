import { paragraph } from '../support/blocks';
import { API, expect, expectAccessible, test } from '../support/fixtures';
import { OPINION, avoid, createSections } from '../support/sections';

test( 'an admin loosens a rule for Opinion, and the editor follows the unsaved category', async ( {
	site,
	admin,
	editor,
	page,
} ) => {
	const ids = await createSections( site );
	await site.publishGuidelines( {
		copy: { checks: [ avoid( 'frankly' ) ] },
		blocks: {
			'core/paragraph': {
				guidelines: 'Argue one point.',
				only_in: OPINION,
			},
		},
	} );
	await editor.visit(
		'admin',
		'options-general.php?page=editor-guidelines&entry=copy'
	);
	const checks = page.getByRole( 'list', { name: 'Checks' } );
	const row = checks.getByRole( 'button', { name: /^Words to avoid/ } );
	await row.click();
	await checks.getByLabel( 'Not in posts filed under' ).fill( 'opin' );
	await page
		.getByRole( 'option', { name: 'Opinion (Post category)' } )
		.click();
	await expect( row ).toContainText( 'Not in Opinion (Post category)' );
	await row.focus();
	await expectAccessible( page, '#editor-guidelines-settings' );
	await page.getByRole( 'button', { name: 'Publish now' } ).click();
	await expect( editor.notice( 'Guideline published.' ) ).toBeVisible();
	expect( ( await site.guidelines() ).copy.checks[ 0 ].not_in ).toEqual(
		OPINION
	);

	const asked = [];
	page.on( 'request', ( request ) =>
		asked.push( decodeURIComponent( request.url() ) )
	);
	const { id } = await editor.open( 'admin', paragraph( 'Frankly, no.' ), {
		categories: [ ids.news ],
	} );
	await editor.select( 'core/paragraph' );
	async function expectOpinion( isOpinion ) {
		await expect
			.poll( () => editor.findings() )
			.toEqual( isOpinion ? [] : [ 'Frankly' ] );
		await expect( editor.side.getByText( 'Argue one point.' ) ).toHaveCount(
			Number( isOpinion )
		);
	}
	const fileUnder = ( term ) =>
		editor.dispatch( 'core/editor', 'editPost', { categories: [ term ] } );
	await expectOpinion( false );
	await fileUnder( ids.letters );
	await expectOpinion( true );
	expect(
		( await editor.read( 'editor-guidelines', 'getContext' ) ).text
	).toBe(
		(
			await admin.get(
				`${ API }/context?post=${ id }&post_terms[category][]=letters`
			)
		).body.text
	);
	await fileUnder( ids.news );
	await expectOpinion( false );
	expect( asked.filter( ( url ) => /categories\/\d/.test( url ) ) ).toEqual(
		[]
	);

	// As the Categories panel creates one.
	const child = await page.evaluate(
		( parent ) =>
			window.wp.data
				.dispatch( 'core' )
				.saveEntityRecord( 'taxonomy', 'category', {
					name: 'Columns',
					parent,
				} ),
		ids.opinion
	);
	await fileUnder( child.id );
	await expectOpinion( true );
} );
