/** @jest-environment node */
import { convert } from '../../src/convert';
import { markdownOf, run, zip } from './support';

const latin1 = ( text ) => Buffer.from( text, 'latin1' );
const paths = async ( files ) =>
	( await run( files ) ).pages.map( ( { path } ) => path );

describe( 'the order of pages', () => {
	const pages = { 'docs/a.md': 'A', 'docs/b.md': 'B', 'docs/c.md': 'C' };

	test.each( [
		[
			'docs/SUMMARY.md',
			'# Summary\n\n* [Sea](c.md)\n  * [Ay](./a.md#top)',
		],
		[
			'mkdocs.yml',
			'x: !ENV Y\nz: !!python/name:a.b\nnav:\n- Sea: c.md\n- More:\n  - a.md',
		],
		[
			'docs/toc.yml',
			'- name: Sea\n  href: c.md\n- name: Ay\n  href: a.md',
		],
		[
			'_data/navigation.yml',
			'main:\n- title: Sea\n  url: /c/\n- title: Ay\n  url: /a.html',
		],
	] )( 'follows %s, which also names them', async ( path, contents ) => {
		const { pages: found } = await run( { ...pages, [ path ]: contents } );
		expect( found.map( ( page ) => page.path ) ).toEqual( [
			'c.md',
			'a.md',
			'b.md',
		] );
		expect( found[ 0 ].title ).toBe( 'Sea' );
	} );

	test( 'follows the links of an index page', async () => {
		expect(
			await paths( {
				...pages,
				'docs/index.md': '- [C](c.md)\n- [B](b)',
			} )
		).toEqual( [ 'index.md', 'c.md', 'b.md', 'a.md' ] );
	} );

	test( 'follows weights, and then numbers in names', async () => {
		expect(
			await paths( {
				'10-a.md': 'A',
				'2-b.md': 'B',
				'summary.md': 'In short, read [this](2-b.md) first.',
				'z/_index.md': '---\nweight: 1\n---\nZ',
				'README.md': 'Hello',
			} )
		).toEqual( [
			'README.md',
			'z/_index.md',
			'2-b.md',
			'10-a.md',
			'summary.md',
		] );
	} );
} );

test( 'a repository’s other files are passed over, and named', async () => {
	const { pages, warnings } = await run( {
		'guide.zip': zip( {
			'__MACOSX/g/._index.md': '\0',
			'g/.git/a.md': 'No',
			'g/LICENSE.md': 'No',
			'g/README.md': 'How to build',
			'g/_includes/tip.md': 'Be brief.',
			'g/_layouts/page.html': 'No',
			'g/old.md': '---\nredirect_to: /\n---',
			'g/brand.pdf': '%PDF-',
			'g/index.md': '---\ntitle: Hello | Acme\n---\n{% include tip.md %}',
			'g/security.html': '<title>Security | Acme</title>Lock it.',
		} ),
	} );
	expect( pages ).toEqual( [
		{ path: 'index.md', title: 'Hello', markdown: 'Be brief.' },
		{ path: 'security.html', title: 'Security', markdown: 'Lock it.' },
	] );
	expect( warnings ).toEqual( [
		expect.stringMatching( /cannot be read.*brand\.pdf/ ),
		expect.stringMatching(
			/^6 files .*LICENSE.*old\.md.*README.*page\.html.*__MACOSX/
		),
	] );
} );

describe( 'encodings', () => {
	test.each( [
		[ Buffer.from( '\uFEFFCafé\r\n', 'utf16le' ), undefined, 'Café\n' ],
		[ Buffer.from( 'A café', 'utf16le' ).swap16(), undefined, 'A café' ],
		[ latin1( '\x93\xFA\x96\x7B' ), 'shift_jis', '日本' ],
		[ Buffer.from( '日本' ), 'Shift_JIS', '日本' ],
	] )( 'reads %#', async ( bytes, encoding, text ) => {
		expect( await markdownOf( 'a.md', bytes, { encoding } ) ).toBe( text );
	} );

	test( 'takes Western text for Windows-1252, and says so', async () => {
		expect( await run( { 'a.md': latin1( '\x93Caf\xE9\x94' ) } ) ).toEqual(
			{
				pages: [ { path: 'a.md', markdown: '“Café”' } ],
				warnings: [ expect.stringContaining( 'Windows-1252' ) ],
			}
		);
	} );

	test.each( [
		[ 'a.html', latin1( '<p>Caf\xE9' ), true ],
		[ 'a.md', Buffer.from( 'Café' ), false ],
		[ 'a.md', Buffer.from( '\uFEFFCafé', 'utf16le' ), false ],
	] )( 'says whether it had to guess: %#', async ( path, bytes, guessed ) => {
		const { isEncodingGuessed } = await convert( [ { path, bytes } ] );
		expect( isEncodingGuessed ).toBe( guessed );
	} );

	test( 'knows an encoding by the names that the server knows', async () => {
		const bytes = latin1( '\x93\xFA\x96\x7B' );
		expect(
			await markdownOf( 'a.md', bytes, { encoding: 'SJIS-win' } )
		).toBe( '日本' );
	} );

	test( 'refuses a name that it does not know', async () => {
		await expect(
			run( { 'a.md': 'A' }, { encoding: 'elvish' } )
		).rejects.toThrow( '“elvish” is not a known encoding' );
	} );
} );

describe( 'bad input', () => {
	const small = zip( { 'a.md': 'Some text.' }, { level: 0 } );
	const large = zip(
		{ 'word/document.xml': Buffer.alloc( 51 * 1024 * 1024, 'a' ) },
		{ level: 1 }
	);
	const withField = ( original, offset, value ) => {
		const bytes = Buffer.from( original );
		bytes.writeUInt32LE(
			value,
			bytes.lastIndexOf( 'PK\x01\x02' ) + offset
		);
		return bytes;
	};

	test.each( [
		[ 'old.doc', /old Office file/, latin1( '\xD0\xCF\x11\xE0\xA1\xB1' ) ],
		[ 'renamed.docx', /\(PDF\)/, '%PDF-1.7' ],
		[ 'a.rtf', /\(RTF\)/, '{\\rtf1}' ],
		[ 'a.odt', /OpenDocument/, zip( { 'META-INF/manifest.xml': '' } ) ],
		[ 'cut.zip', /cut short/, small.subarray( 0, 60 ) ],
		[ 'altered.zip', /damaged/, withField( small, 16, 1 ) ],
		[ 'locked.zip', /encrypted/, withField( small, 8, 1 ) ],
		[ 'large.docx', /limit of 50 MB/, large ],
		[ 'lying.docx', /limit of 50 MB/, withField( large, 24, 10 ) ],
		[
			'broken.docx',
			/Word document is damaged/,
			zip( { 'word/document.xml': '<a/>' } ),
		],
		[ 'pictures.zip', /No Markdown.*a\.png/, zip( { 'a.png': '' } ) ],
		[ 'empty.md', /empty/, ' \n' ],
		[ 'binary.md', /binary/, '\x01\x02' ],
		[
			'russian.md',
			/^russian\.md: .*Name the encoding/,
			latin1( '\xCF\xF0\xE8\xE2\xE5\xF2' ),
		],
	] )( '%s gets %s', async ( path, message, content ) => {
		await expect( run( { [ path ]: content } ) ).rejects.toThrow( message );
	} );
} );
