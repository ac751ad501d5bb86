import { heading, paragraph, post } from '../support/blocks';
import { expect, test } from '../support/fixtures';

const withCheck = ( check ) => ( { copy: { checks: [ check ] } } );

test( 'an author’s heading is judged by how the post spells its words, and fixed', async ( {
	site,
	editor,
	page,
} ) => {
	await site.publishGuidelines(
		withCheck( { type: 'case', style: 'sentence' } )
	);
	const write = ( first ) =>
		post(
			heading( first ),
			heading( 'Open Water' ),
			paragraph( 'We spent the day afloat' )
		);
	await editor.open(
		'author',
		write(
			'What To Ask <a href="/x">Your <em>Own</em> Crew</a> About NASA Before You Leave For New York'
		),
		{ title: 'Boat Reviews' }
	);
	await editor.sidebarToggle.click();
	const findings = page.getByText( 'Use sentence case.' );
	await expect( findings ).toHaveCount( 3 );

	await editor.canvas.getByText( 'We spent the day afloat' ).click();
	await page.keyboard.press( 'End' );
	await page.keyboard.type( ' with Open Water.' );
	await expect( findings ).toHaveCount( 2 );

	await editor.fixAll( 2 );
	await expect
		.poll( () => editor.content() )
		.toContain(
			heading(
				'What to ask <a href="/x">your <em>own</em> crew</a> about NASA before you leave for New York'
			)
		);
	expect(
		await editor.read( 'core/editor', 'getEditedPostAttribute', 'title' )
	).toBe( 'Boat reviews' );
} );

test( 'the list of words is not downloaded for a check that does not need it', async ( {
	site,
	editor,
	page,
} ) => {
	const requested = [];
	page.on( 'request', ( request ) => requested.push( request.url() ) );
	await site.publishGuidelines( withCheck( { type: 'ending', avoid: '.' } ) );
	await editor.open( 'author', heading( 'What To Do.' ) );
	await expect
		.poll( () => editor.read( 'editor-guidelines', 'getOpenFindings' ) )
		.toHaveLength( 1 );
	expect( requested.join() ).not.toContain( 'list-english' );
} );
