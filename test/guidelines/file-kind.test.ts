import { TextDecoder } from 'node:util';
import { isData } from '../../src/guidelines/file-kind';

// jsdom has none.
Object.assign( globalThis, { TextDecoder } );

it.each( [
	[ 'terms.CSV', 'Any text at all, as its name decides it.', true ],
	[ 'guide.md', 'avoid,use\nutilize,use', false ],
	[ 'a.txt', ' { "guideline_categories": {} }', true ],
	[
		'a.txt',
		'avoid\tuse\tnote\r\nutilize\tuse\tIt is shorter, and means the same.',
		true,
	],
	[ 'terms', 'utilize\nin order to\nleverage', true ],
	[ 'a.txt', '# Words\nutilize\nleverage\nvery\njust', false ],
	[ 'a.txt', '- utilize\n- leverage', false ],
	[
		'a.txt',
		'Voice\n\nWrite as you would speak to a neighbour, and be brief.',
		false,
	],
	[ 'a.txt', 'Be brief.\nBe kind.', false ],
	[ 'a.txt', '短く書きます。\n専門用語は避けます。', false ],
] )( '%s with %j is data: %s', ( name, text, expected ) => {
	expect( isData( name, Buffer.from( text ) ) ).toBe( expected );
	expect( isData( name, Buffer.from( `\uFEFF${ text }`, 'utf16le' ) ) ).toBe(
		expected
	);
} );
