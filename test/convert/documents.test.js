/** @jest-environment node */
import { markdownOf, run, zip } from './support';

describe( 'HTML', () => {
	test.each( [
		[
			'Google Docs',
			`<meta charset="utf-8"><b style="font-weight:normal" id="docs-internal-guid-1"><p><span style="font-size:26pt">Guide</span></p>
			<h1><span style="font-weight:400">Words</span></h1><p><span style="font-weight:700">Say </span><span style="font-style:italic">use</span> <a href="https://www.google.com/url?q=https://example.org/&sa=D">here</a></p>
			<h1>Lists</h1><ul><li><p>a</p></li><ul><li><p>b</p></li></ul></ul></b>`,
			'# Guide\n\n## Words\n\n**Say** *use* [here](https://example.org/)\n\n## Lists\n\n- a\n  - b',
		],
		[
			'Google Docs’ export',
			'<style>.c1{font-weight:700}</style><ul class="lst-kix_a-0"><li><span class="c1">a</span></ul><ul class="lst-kix_a-1"><li>b</ul><ul class="lst-kix_a-0"><li>c</ul>',
			'- **a**\n  - b\n- c',
		],
		[
			'Word',
			[
				[ 1, '1.', 'One' ],
				[ 2, 'o', 'Inner' ],
				[ 1, '2.', 'Two' ],
			]
				.map(
					( [ level, marker, text ] ) =>
						`<p style='mso-list:l0 level${ level } lfo1'><![if !supportLists]><span style='mso-list:Ignore'>${ marker }<span>&nbsp;</span></span><![endif]>${ text }<o:p></o:p></p>`
				)
				.join( '\n' ),
			'1. One\n   - Inner\n2. Two',
		],
		[
			'a web page',
			'<title>Site</title><header>Acme</header><nav>Home</nav><main><h1>Guide<a href="#g">¶</a></h1><script>go()</script><p>Write &lt;b&gt;, 10<sup>3</sup>, <a href="javascript:go()">this</a>.</main><footer>©</footer>',
			'# Guide\n\nWrite <b>, 10³, this.',
		],
		[
			'a page that a header opens',
			'<header><h1>Guide</h1><p>Hello.</p></header><div>Text.</div><footer>©</footer>',
			'# Guide\n\nHello.\n\nText.',
		],
		[
			'typed bullets',
			'<p><b>• </b>a<p>- b<p>-5 is cold',
			'- a\n- b\n\n-5 is cold',
		],
		[
			'a title that is an h1',
			'<h1 class=title>A</h1><h1>B</h1>',
			'# A\n\n## B',
		],
		[
			'merged cells',
			'<table><tr><th colspan=2>A<th>B<tr><td rowspan=2>c<td>d<td>e<tr><td>f<td>g</table>',
			'| A |  | B |\n| --- | --- | --- |\n| c | d | e |\n|  | f | g |',
		],
	] )( 'from %s', async ( _, html, expected ) => {
		expect( await markdownOf( 'pasted.html', html ) ).toBe( expected );
	} );

	test( 'in the encoding that it declares', async () => {
		const html = Buffer.from(
			'<meta charset=windows-1251><p>\xC4\xE0',
			'latin1'
		);
		expect( await run( { 'a.html': html } ) ).toEqual( {
			pages: [ { path: 'a.html', markdown: 'Да' } ],
			warnings: [],
		} );
	} );
} );

describe( 'Word', () => {
	const W =
		'xmlns:w="http://schemas.openxmlformats.org/wordprocessingml/2006/main"';
	const style = ( id, name, more = '' ) =>
		`<w:style w:type="paragraph" w:styleId="${ id }"><w:name w:val="${ name }"/>${ more }</w:style>`;
	const level = ( at, format ) =>
		`<w:lvl w:ilvl="${ at }"><w:numFmt w:val="${ format }"/></w:lvl>`;
	const p = ( text, properties = '', look = '' ) =>
		`<w:p><w:pPr>${ properties }</w:pPr><w:r><w:rPr>${ look }</w:rPr><w:t>${ text }</w:t></w:r></w:p>`;
	const styled = ( id, text ) => p( text, `<w:pStyle w:val="${ id }"/>` );
	const item = ( at, text ) =>
		p(
			text,
			`<w:numPr><w:ilvl w:val="${ at }"/><w:numId w:val="1"/></w:numPr>`
		);
	const row = ( ...cells ) =>
		`<w:tr>${ cells
			.map( ( text ) => `<w:tc>${ p( text ) }</w:tc>` )
			.join( '' ) }</w:tr>`;
	const docx = ( ...body ) =>
		zip( {
			'word/document.xml': `<w:document ${ W }><w:body>${ body.join(
				''
			) }</w:body></w:document>`,
			'word/styles.xml': `<w:styles ${ W }>${ [
				style( 'Titel', 'Title' ),
				style(
					'berschrift1',
					'heading 1',
					'<w:pPr><w:outlineLvl w:val="0"/></w:pPr>'
				),
				style(
					'Chapter',
					'Chapter',
					'<w:basedOn w:val="berschrift1"/>'
				),
				style( 'TOC1', 'toc 1' ),
			].join( '' ) }</w:styles>`,
			'word/numbering.xml': `<w:numbering ${ W }><w:abstractNum w:abstractNumId="0">${ level(
				0,
				'decimal'
			) }${ level(
				1,
				'bullet'
			) }</w:abstractNum><w:num w:numId="1"><w:abstractNumId w:val="0"/></w:num></w:numbering>`,
			'word/footnotes.xml': `<w:footnotes ${ W }><w:footnote w:id="1">${ p(
				'Mostly.'
			) }</w:footnote></w:footnotes>`,
		} );

	test( 'keeps its title, headings, lists, tables and footnotes', async () => {
		const file = docx(
			styled( 'Titel', 'Guide' ),
			styled( 'TOC1', 'Voice 1' ),
			styled( 'berschrift1', 'Voice' ),
			item( 0, 'One' ),
			item( 1, 'Inner' ),
			styled( 'Chapter', 'Words' ),
			`<w:tbl>${ row( 'No', 'Yes' ) }${ row(
				'utilize',
				'use'
			) }</w:tbl>`,
			'<w:p><w:r><w:t>Always.</w:t><w:footnoteReference w:id="1"/></w:r></w:p>'
		);
		expect( await markdownOf( 'a.docx', file ) ).toBe(
			'# Guide\n\n## Voice\n\n1. One\n   - Inner\n\n## Words\n\n| No | Yes |\n| --- | --- |\n| utilize | use |\n\nAlways.[1]\n\n1. Mostly.'
		);
	} );

	test( 'finds headings that are only large or bold, even in a zip', async () => {
		const file = docx(
			p( 'Voice', '', '<w:sz w:val="36"/>' ),
			p( 'Tone', '', '<w:b/>' ),
			p( 'Write as you would speak to a friend.' ),
			p( 'Never shout.', '', '<w:b/>' ),
			p( 'Thanks.' )
		);
		expect( await markdownOf( 'a.zip', zip( { 'a.docx': file } ) ) ).toBe(
			'# Voice\n\n## Tone\n\nWrite as you would speak to a friend.\n\n**Never shout.**\n\nThanks.'
		);
	} );
} );
