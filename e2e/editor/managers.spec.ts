import { expect, expectAccessible, test } from '../support/fixtures';

const PAGE = 'page=editor-guidelines&tab=options';

test( 'an admin lets Editors manage, and they find the page in their menu or by the admin’s link', async ( {
	site,
	editor,
	page,
} ) => {
	await editor.visit( 'admin', `admin.php?${ PAGE }` );
	await expect( page ).toHaveURL(
		`${ site.url }/wp-admin/options-general.php?${ PAGE }`
	);
	await page.getByRole( 'tab', { name: 'Options' } ).click();
	await page.getByRole( 'checkbox', { name: 'Editor', exact: true } ).check();
	await expect( page.getByTestId( 'snackbar' ) ).toHaveText( 'Saved.' );
	await expectAccessible( page, '.editor-guidelines-settings' );

	await page.context().clearCookies();
	await editor.visit( 'editor', `options-general.php?${ PAGE }` );
	await expect( page ).toHaveURL(
		`${ site.url }/wp-admin/admin.php?${ PAGE }`
	);
	await page
		.getByRole( 'navigation', { name: 'Main menu' } )
		.getByRole( 'link', { name: 'Guidelines' } )
		.click();
	await page.getByRole( 'tab', { name: 'Options' } ).click();
	await expect( page.getByRole( 'checkbox' ) ).toHaveAccessibleName(
		'Give the guidelines to the AI plugin'
	);
} );
