import { block, paragraph, post } from '../support/blocks';
import { API, expect, test } from '../support/fixtures';

const here = ( ...anchor ) =>
	`here|${ JSON.stringify( [ 'terms|asap', ...anchor ] ) }`;

const table = ( ...cells ) =>
	block(
		'table',
		`<figure class="wp-block-table"><table><tbody><tr><td>${ cells.join(
			'</td><td>'
		) }</td></tr></tbody></table></figure>`
	);

const paragraphs = ( ...texts ) => post( ...texts.map( paragraph ) );

/** The post's text with what is not ignored fixed. */
const fixed = async ( client, id ) =>
	( await client.post( `${ API }/check`, { post: id, fix: true } ) ).body
		.content;

test.beforeEach( ( { site } ) =>
	site.publishGuidelines( {
		copy: {
			checks: [
				{ type: 'terms', terms: [ { avoid: 'ASAP', use: 'SOON' } ] },
			],
		},
	} )
);

test( 'an ignored place is followed through saves that say nothing of it', async ( {
	site,
	author,
} ) => {
	// A star marks the word that has to be ignored after each save.
	for ( const [ entry, ...versions ] of [
		[
			here( '', '', 0, 1, 3 ),
			table( 'ASAP', 'ASAP*', 'ASAP' ),
			table( 'SOON', 'ASAP*', 'SOON' ),
			table( 'ASAP', 'ASAP*', 'ASAP' ),
			post( paragraph( 'Above' ), table( 'ASAP', 'ASAP*', 'ASAP' ) ),
			post( paragraph( 'Above' ), table( 'ASAP', 'Never', 'ASAP' ) ),
			post( paragraph( 'Above' ), table( 'ASAP', 'ASAP*', 'ASAP' ) ),
		],
		[
			here( 'ASAP or', '', 4, 0, 1 ),
			paragraphs( 'ASAP or ASAP*' ),
			paragraphs( 'Now or ASAP*' ),
			paragraphs( 'Écris “vite” \\ ASAP* à Noël 😀', 'Go ASAP' ),
			paragraphs( 'Go ASAP', 'Écris “vite” \\ ASAP* à Noël 😀' ),
			paragraphs( 'Go ASAP' ),
		],
	] ) {
		const { id } = await site.createPost( {
			content: versions[ 0 ].replace( '*', '' ),
			editor_guidelines_ignored: [ 'terms|other', entry ],
		} );
		for ( const version of versions ) {
			await site.must(
				author.post( `/wp/v2/posts/${ id }`, {
					content: version.replace( '*', '' ),
				} )
			);
			expect( await fixed( author, id ) ).toBe(
				version.replace( /ASAP(?!\*)/g, 'SOON' ).replace( '*', '' )
			);
		}
	}
} );

test( 'a second run of --fix spares the ignored twin, as the first did', async ( {
	site,
	author,
} ) => {
	const { id } = await site.createPost( {
		content: table( 'ASAP', 'ASAP' ),
		editor_guidelines_ignored: [ here( '', '', 0, 1, 2 ) ],
	} );
	for ( let run = 0; run < 2; run++ ) {
		await site.wp( 'guidelines', 'check', String( id ), '--fix' );
		expect(
			( await author.get( `/wp/v2/posts/${ id }?context=edit` ) ).body
				.content.raw
		).toBe( table( 'SOON', 'ASAP' ) );
	}
} );

test( 'an autosave stores what is ignored only if it rewrites the post', async ( {
	site,
	author,
	admin,
} ) => {
	const { id } = await site.createPost( { content: paragraph( 'ASAP' ) } );
	async function autosave( client, ignored ) {
		const { status } = await client.post(
			`/wp/v2/posts/${ id }/autosaves`,
			{
				content: paragraph( 'Go ASAP' ),
				editor_guidelines_ignored: ignored,
			}
		);
		const { body } = await author.get(
			`/wp/v2/posts/${ id }?context=edit`
		);
		return [ status, body.editor_guidelines_ignored ];
	}
	const entries = [ here( 'Go', '', 1, 0, 1 ) ];
	expect( await autosave( author, entries ) ).toEqual( [ 200, entries ] );
	expect( await autosave( author, undefined ) ).toEqual( [ 200, entries ] );
	expect( await autosave( author, [ {} ] ) ).toEqual( [ 400, entries ] );
	expect( await autosave( admin, [] ) ).toEqual( [ 200, entries ] );
	expect( await autosave( site.as( 'author2' ), [] ) ).toEqual( [
		403,
		entries,
	] );
	expect( await autosave( author, [] ) ).toEqual( [ 200, [] ] );
} );

test( 'a fix in a footnote keeps the ignore beside it', async ( {
	site,
	author,
} ) => {
	const { id } = await site.createPost( {
		content: paragraph( 'Text' ),
		meta: {
			footnotes: JSON.stringify( [
				{ id: 'a', content: 'ASAP or ASAP' },
			] ),
		},
		editor_guidelines_ignored: [ here( 'ASAP or', '', 4, 0, 1 ) ],
	} );
	await site.wp( 'guidelines', 'check', '--fix' );
	expect(
		( await author.post( `${ API }/check`, { post: id, fix: true } ) ).body
	).toMatchObject( {
		findings: [],
		footnotes: expect.stringContaining( 'SOON or ASAP' ),
	} );
} );
