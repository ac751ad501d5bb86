import { writeFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import path from 'node:path';
import { JSDOM } from 'jsdom';
import { ROOT } from '../../tools/project.mjs';

// The source is not an ES module to Node, so it cannot be imported by name from one.
const engine = createRequire( import.meta.url )(
	'../../test/checks/run-engine'
);
export const { ownMarkup, runEngine, vectors } = engine;
await engine.loadAllLists();

// The TypeScript engine has the browser decode entities.
globalThis.document ??= new JSDOM().window.document;

/** Runs each case through both engines. */
export async function runBoth( site, cases ) {
	const file = path.join( site.home, 'cases.json' );
	await writeFile( file, JSON.stringify( cases ) );
	const php = JSON.parse(
		await site.wp(
			'eval-file',
			path.join( ROOT, 'e2e/support/run-engine.php' ),
			file
		)
	);
	const definitions = await site.php(
		'return wp_list_pluck( WP_Block_Type_Registry::get_instance()->get_all_registered(), "attributes" );'
	);
	const results = [];
	for ( const [ index, item ] of cases.entries() ) {
		const ts = await engine.runAsEditor(
			item,
			( name ) => definitions[ name ]
		);
		results.push( { item, php: php[ index ], ts } );
	}
	return results;
}

/** Every type of check, set low enough to trip often. */
export const ALL_CHECKS = {
	copy: {
		guidelines: '',
		checks: [
			{
				type: 'terms',
				terms: [
					{ avoid: 'e-mail', use: 'email' },
					{ avoid: 'in order to', use: 'to' },
					{ avoid: 'order', use: 'law & order' },
					{ avoid: 'café', use: '<bar>' },
					{ avoid: "don't", use: 'do not' },
					{ avoid: '下さい', use: 'ください' },
					{ avoid: 'λόγος', use: 'λέξη' },
					{ avoid: 'The', match_case: true },
					{ avoid: 'block', use: 'brick' },
					{
						avoid: 'etc.',
						use: 'and so on',
						alternatives: [ 'et al.' ],
					},
					{ avoid: 'guide', use: 'outline of' },
				],
			},
			{
				type: 'terms',
				level: 'required',
				terms: [ { avoid: 'very' }, { avoid: 'to go', use: 'going' } ],
			},
			{
				type: 'pattern',
				patterns: [
					{ find: '\\b(\\w+)\\s+\\1\\b', use: '$1' },
					{ find: '(?<=\\d+)\\.(\\d)', use: ',$1' },
					{ find: '\\bh\\w+', use: 'there', unless: 'href' },
					{ find: '(?-i)\\b\\p{Lu}\\S*ς$' },
				],
			},
			{ type: 'sentence_length', max: 4 },
			{
				type: 'terms',
				literal: true,
				remove: true,
				message: 'Drop "{found}".',
				terms: [
					{ avoid: 'don' },
					{ avoid: 'in' },
					{ avoid: 'mail', use: 'post' },
				],
			},
			{
				type: 'occurrence',
				find: '\\w+',
				max: 3,
				scope: [ 'sentence', 'link' ],
				message: '{count} words.',
			},
			{ type: 'repetition', find: '[^\\s.]+', exceptions: [ 'go' ] },
			{ type: 'consistency', pairs: [ { one: 'very', other: 'guide' } ] },
			{
				type: 'conditional',
				find: '\\b\\p{Lu}{3,}\\b',
				needs: '(\\p{Lu}+) in',
				exceptions: [ 'GUIDE' ],
			},
			{
				type: 'capitalization',
				style: 'sentence',
				scope: [ 'heading' ],
				indicators: [ ':' ],
				message: '{use}',
			},
			{
				type: 'capitalization',
				style: 'chicago',
				scope: [ 'list', 'table' ],
				fix: true,
			},
			{ type: 'length', unit: 'words', max: 5 },
			{ type: 'length', unit: 'characters', max: 5 },
			{ type: 'link_text', avoid: [ 'here', 'very' ] },
			{ type: 'alt_text', max: 8 },
			{ type: 'heading_order' },
			...'serial_comma percent dates times numbers dashes reading_grade acronyms passive repeated_word exclamation ampersand double_space'
				.split( ' ' )
				.map( ( rule ) => ( { type: 'mechanics', rule } ) ),
			{ type: 'post_field', field: 'title', min: 3, max: 12 },
			{ type: 'post_field', field: 'internal_links', max: 1 },
			{ type: 'post_field', field: 'external_links', max: 0 },
			{ type: 'post_field', field: 'category', min: 1 },
			{ type: 'confirm', message: 'Checked' },
		],
	},
	blocks: {
		'core/paragraph': {
			guidelines: '',
			checks: [
				{ type: 'length', unit: 'sentences', max: 1 },
				{ type: 'count', max: 2 },
				{ type: 'case', style: 'title' },
			],
		},
		'core/heading': {
			guidelines: '',
			checks: [
				{ type: 'case', style: 'sentence', except: [ 'Café' ] },
				{ type: 'ending', avoid: '.:。' },
				{ type: 'attribute', name: 'level', allowed: [ 3 ] },
			],
		},
		'core/image': {
			guidelines: '',
			checks: [
				{ type: 'attribute', name: 'caption', required: true },
				{ type: 'count', min: 1 },
			],
		},
		'core/quote': {
			guidelines: '',
			checks: [ { type: 'attribute', name: 'citation', required: true } ],
		},
	},
};
