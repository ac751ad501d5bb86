import { paragraph } from '../support/blocks';
import { expect, expectAccessible, test } from '../support/fixtures';

test( 'an admin picks an alternative, adds an exception from a finding, and Fix all spares a quotation', async ( {
	site,
	editor,
	page,
} ) => {
	const terms = [
		{ avoid: 'harbor', use: 'harbour' },
		{ avoid: 'commence', use: 'start', alternatives: [ 'begin' ] },
		{ avoid: 'mistake', use: 'error' },
	];
	await site.publishGuidelines( {
		copy: {
			checks: [
				{ type: 'terms', forms: true, quotations: 'check', terms },
			],
		},
	} );
	await editor.open(
		'admin',
		paragraph(
			'A mistake commences in a safe harbor. “No mistakes,” in two harbors.'
		)
	);
	await editor.sidebarToggle.click();
	const findings = editor.side
		.getByRole( 'region', { name: 'Findings in this post' } )
		.getByRole( 'listitem' );
	await expect( findings ).toHaveCount( 5 );

	await editor.button( 'Change to “begins”' ).click();
	await expect( findings ).toHaveCount( 4 );
	await findings
		.nth( 1 )
		.getByRole( 'button', { name: 'Add an exception' } )
		.click();
	await expect( page.getByLabel( 'Name or phrase' ) ).toHaveValue(
		'safe harbor'
	);
	await expectAccessible( page, '[role="dialog"]' );
	await page.getByLabel( 'Name or phrase' ).press( 'Enter' );
	await expect( findings ).toHaveCount( 3 );
	expect( ( await site.guidelines() ).copy.checks[ 0 ].except ).toEqual( [
		'safe harbor',
	] );

	await editor.fixAll( 2 );
	await expect( findings ).toHaveCount( 1 );
	await expect
		.poll( () => editor.content() )
		.toBe(
			paragraph(
				'An error begins in a safe harbor. “No mistakes,” in two harbours.'
			)
		);
} );
