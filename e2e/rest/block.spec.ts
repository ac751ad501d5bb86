import { bound } from '../support/blocks';
import { DOCUMENT, expect, test } from '../support/fixtures';

const GUIDELINES = {
	site: {
		guidelines:
			'Use <b>x</b> &amp; [gallery] [caption]a[/caption]\n**Bold**\n\n2. `a`\n3. https://example.com/a',
		public: true,
	},
	copy: { guidelines: 'Plain words.', public: true },
	images: { guidelines: 'Secret.' },
};
const guidelines = ( attributes = {} ) =>
	`<!-- wp:editor-guidelines/guidelines ${ JSON.stringify(
		attributes
	) } /-->`;

test( 'a page shows only public, published categories, as text, to anyone @smoke', async ( {
	site,
	admin,
} ) => {
	const { id } = await site.publishGuidelines( GUIDELINES );
	await admin.patch( `${ DOCUMENT }/draft`, {
		guideline_categories: { images: { public: true } },
	} );
	const render = async ( content ) =>
		( await site.createPost( { content, status: 'publish' }, 'admin' ) )
			.content.rendered;

	const all = await render(
		guidelines( { className: 'is-style-cards', textColor: 'accent-3' } )
	);
	expect( all ).toContain(
		'<h2 dir="auto">Site</h2><p dir="auto">Use &lt;b&gt;x&lt;/b&gt; &amp;amp; &#091;gallery] &#091;caption]a&#091;/caption]<br><strong>Bold</strong></p>' +
			'<ol dir="auto" start="2"><li><code>a</code></li><li><a href="https://example.com/a">https://example.com/a</a></li></ol>'
	);
	expect( all ).toMatch(
		/^<div class="(?=.*is-style-cards)(?=.*has-accent-3-color)/
	);
	expect( all.match( /(?<=<h2 dir="auto">)\w+/g ) ).toEqual( [
		'Site',
		'Copy',
	] );
	expect(
		await render(
			guidelines( { categories: [ 'images', 'copy' ], level: 4 } )
		)
	).toMatch(
		/^<div[^>]*><div[^>]*><h4 dir="auto">Copy<\/h4><p dir="auto">Plain words.<\/p><\/div><\/div>/
	);
	expect( await render( guidelines( { categories: [ 'images' ] } ) ) ).toBe(
		''
	);

	expect( await render( bound( 'site' ) ) ).toContain(
		'&lt;b&gt;x&lt;/b&gt; &amp;amp; &#091;gallery] &#091;caption]a'
	);
	for ( const category of [ 'images', 'none', 5 ] ) {
		expect( await render( bound( category ) ) ).toContain( 'Own text' );
	}
	await admin.patch( `${ DOCUMENT }/${ id }`, { status: 'draft' } );
	expect( await render( guidelines() ) ).toBe( '' );
} );
