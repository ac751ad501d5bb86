import { expect } from '@playwright/test';
import { paragraph } from './blocks';
import { CHECKED } from './checks';
import { Editor } from './editor';

/** A guideline shows in the inspector with its finding, an admin changes it, and the gate holds. */
export async function doMainJob( site, page ) {
	await site.publishGuidelines( CHECKED );
	const editor = new Editor( page, site );
	const { id } = await editor.open( 'admin', paragraph( 'An e-mail' ) );
	await editor.select( 'core/paragraph' );
	await editor.showDetails();
	await expect( editor.inspector ).toContainText(
		/One idea each.*Use “email”/
	);
	await editor.inspector
		.getByRole( 'button', { name: 'Edit the guideline for Paragraph' } )
		.click();
	await editor.side
		.getByRole( 'textbox', { name: 'Guideline', exact: true } )
		.fill( 'Changed.' );
	await editor.button( 'Publish now' ).click();
	await expect( editor.notice( 'Guideline published.' ) ).toBeVisible();

	expect(
		( await site.guidelines() ).blocks[ 'core/paragraph' ].guidelines
	).toBe( 'Changed.' );
	expect(
		(
			await site
				.as( 'admin' )
				.post( `/wp/v2/posts/${ id }`, { status: 'publish' } )
		).body.code
	).toBe( 'editor_guidelines_unmet' );
	await page.goto( 'about:blank' );
}
