import { paragraph } from '../support/blocks';
import { expect, expectAccessible, test } from '../support/fixtures';

const ROOT = '#editor-guidelines-settings';
const FILES = {
	'Plain.yml':
		"extends: substitution\nmessage: \"Say '%s', not '%s'.\"\nlevel: error\nignorecase: true\nlink: https://example.com/plain\naction:\n  name: replace\nswap:\n  vessel: boat\n",
	'Knots.yml':
		"extends: existence\nmessage: \"Put a space in '%s'.\"\ntokens:\n  - '\\d+kn'\n",
	'Spelling.yml': 'extends: spelling\nmessage: Unknown.\n',
};

test( 'an admin imports Vale’s rules on the screen, and an author gets their findings', async ( {
	site,
	editor,
	page,
} ) => {
	await editor.visit( 'admin', 'options-general.php?page=editor-guidelines' );
	await page.getByRole( 'button', { name: 'Import and export' } ).click();
	await page
		.locator( `${ ROOT } input[type="file"]` )
		.first()
		.setInputFiles(
			Object.entries( FILES ).map( ( [ name, text ] ) => ( {
				name,
				mimeType: 'application/yaml',
				buffer: Buffer.from( text ),
			} ) )
		);
	await expect( page.locator( ROOT ) ).toContainText(
		'it needs a spelling dictionary'
	);
	await expectAccessible( page, ROOT );
	await page.getByRole( 'button', { name: 'Import and publish' } ).click();
	await expect
		.poll(
			async () => ( await site.guidelines() )[ 'vale-imported' ]?.checks
		)
		.toMatchObject( [
			{ name: 'Imported.Knots', type: 'pattern' },
			{ name: 'Imported.Plain', type: 'terms', level: 'warning' },
		] );

	await editor.open( 'author', paragraph( 'The vessel made 6kn.' ) );
	await expect.poll( () => editor.findings() ).toEqual( [ 'vessel', '6kn' ] );
	await editor.sidebarToggle.click();
	await expect( editor.side ).toContainText( "Say 'boat', not 'vessel'." );
	await expect( editor.side ).toContainText( "Put a space in '6kn'." );
	await expect(
		editor.side.locator( 'a[href="https://example.com/plain"]' )
	).toBeVisible();
} );

test( 'the form says what is wrong with an imported rule’s expression as it is typed', async ( {
	site,
	editor,
	page,
} ) => {
	await site.publishGuidelines( {
		copy: {
			checks: [
				{ name: 'Ship.Commas', type: 'occurrence', find: ',', max: 3 },
			],
		},
	} );
	await editor.visit(
		'admin',
		'options-general.php?page=editor-guidelines&entry=copy'
	);
	await page.getByRole( 'button', { name: /Ship.Commas/ } ).click();
	// Vale's own types are edited here, but are not offered for a new check.
	const offered = page.getByLabel( 'New check' );
	await expect( offered ).toContainText( 'Capitals' );
	await expect( offered ).not.toContainText(
		/Vale|Repeated words|How often|One spelling|need a definition/
	);
	const expression = page.getByLabel( 'Expression to count' );
	await expect( expression ).toHaveAttribute( 'aria-invalid', 'false' );
	await expression.fill( '(,' );
	await expect( expression ).toHaveAttribute( 'aria-invalid', 'true' );
	await expect( expression ).toHaveAccessibleDescription( /\w/ );
} );
