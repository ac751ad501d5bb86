/** @jest-environment node */
import { markdownOf, run } from './support';

test( 'a lone file with no front matter goes through unchanged', async () => {
	const text =
		'---\n\nNote: read this\n\n---\n# Guide\n<!-- entry: copy -->\nOne\ntwo {% x %}\n';
	expect( ( await run( { 'a/guide.md': text } ) ).pages ).toEqual( [
		{ path: 'guide.md', markdown: text },
	] );
} );

test.each( [
	[ '---\ntitle: "Commas &amp; stops"\n---\n', 'Commas & stops' ],
	[ '+++\ntitle = "Commas"\n[menu]\nmain = 1\n+++\n', 'Commas' ],
	[ '---\r\ntitle: Commas: a guide\r\n---\r\n', 'Commas: a guide' ],
	[ '\uFEFF---\ntitle: 1.10\n---\n# 1.10\n', '1.10' ],
] )( 'front matter gives the title: %j', async ( start, title ) => {
	expect( ( await run( { 'a.md': `${ start }Text.` } ) ).pages ).toEqual( [
		{ path: 'a.md', title, markdown: 'Text.' },
	] );
} );

test.each( [
	[
		'wrapped lines',
		'One line\nwrapped.  \nBroken.',
		'One line wrapped.\nBroken.',
	],
	[ 'an entry to a line', 'utilize → use\nleverage → use' ],
	[ 'underlined headings', 'Dates\n-----\nText', '## Dates\n\nText' ],
	[ 'nested lists', '1. One\n   - a\n     - b\n2. Two' ],
	[ 'emphasis', '**Bold *both* bold** and *em* ~~no~~ ~5 to ~10' ],
	[ 'signs', 'The *<* and *>* signs, and <!-- unclosed' ],
	[ 'escapes', '\\# no, snake_case, 2 * 3, \\*star\\*' ],
	[
		'reference links',
		'See [it][1] and [that](../b.md).\n\n[1]: https://example.org/a',
		'See [it](https://example.org/a) and that.',
	],
	[ 'footnotes', 'Yes.[^1]\n\n[^1]: Mostly', 'Yes.[1]\n\n[1] Mostly' ],
	[
		'Liquid',
		'{% if a %}[Go]({{ site.baseurl }}{% link b.md %}) to {{ page.title }}{% endif %}, {{name}}',
		'Go to T, {{name}}',
	],
	[
		'an include’s words',
		'{% include note.html content="Be brief." %}',
		'Be brief.',
	],
	[ 'raw Liquid', '{% raw %}{% if %}{% endraw %}', '{% if %}' ],
	[
		'attributes and comments',
		'## A {#a}\n{: .wide}\n\nB<!-- no -->',
		'## A\n\nB',
	],
	[ 'code', '`{% a %} <b>`\n\n```html\n<!-- c -->\n{: .d}\n```' ],
	[
		'MkDocs notes',
		'!!! tip "Aim"\n    Be brief.\n\nNext',
		'> **Aim**\n>\n> Be brief.\n\nNext',
	],
	[ 'GitHub notes', '> [!NOTE]\n> Be brief.', '> **Note**\n> Be brief.' ],
	[ 'fenced notes', ':::tip\nBe brief.\n:::', '**Tip**\n\nBe brief.' ],
	[ 'shortcodes', '[tip] Be brief [sic]. [/tip]', 'Be brief [sic].' ],
	[
		'components',
		'import A from "a";\n\n<Callout title="Aim">\nBe brief.\n</Callout>',
		'Aim\n\nBe brief.',
	],
	[
		'HTML',
		'<div>\n**A** <em>b</em>\n</div>\n\n<ul><li>c<li>d</ul>',
		'**A** *b*\n\n- c\n- d',
	],
	[
		'an HTML table',
		'<table>\n\n    <tr><td>No<td>Yes\n    <tr><td>a|b<td>c<br>d\n</table>',
		'| No | Yes |\n| --- | --- |\n| a\\|b | c; d |',
	],
	[
		'a row wider than its header',
		'a | b\n--|--\n1 | 2 | 3',
		'| a | b |  |\n| --- | --- | --- |\n| 1 | 2 | 3 |',
	],
	[
		'tags as a subject',
		'Use <strong>, not <b>, one <h1>, no <script>, the <br> tag and <your name>.',
	],
] )( 'a page keeps its text: %s', async ( _, source, expected = source ) => {
	expect(
		await markdownOf( 'a.md', `---\ntitle: T\n---\n${ source }` )
	).toBe( expected );
} );

test( 'pictures are left out, with a warning', async () => {
	expect(
		await run( {
			'a.md': '---\nlayout: a\n---\nSee ![A chart](a.png) this.',
		} )
	).toEqual( {
		pages: [ { path: 'a.md', markdown: 'See this.' } ],
		warnings: [ '1 picture was left out. (A chart)' ],
	} );
} );

test( 'a lone file loses its pictures too, unless it is an export', async () => {
	const text = 'A![One](a(1).png)[![Two](b.png)](c) `![alt](src)`';
	expect( await run( { 'a.md': text } ) ).toEqual( {
		pages: [ { path: 'a.md', markdown: 'A `![alt](src)`' } ],
		warnings: [ '2 pictures were left out. (One, Two)' ],
	} );
	const exported = `# Guide\n<!-- exported by Editor Guidelines -->\n\n${ text }`;
	expect( await markdownOf( 'a.md', exported ) ).toBe( exported );
} );
