import { suggestChecks } from '../../src/guidelines/suggest';

it.each( [
	[
		'Keep paragraphs under 4 sentences.',
		'core/paragraph',
		[ { type: 'length', unit: 'sentences', max: 4 } ],
	],
	[
		'Start with a verb, and keep to **four** words.',
		'core/button',
		[ { type: 'length', unit: 'words', max: 4 } ],
	],
	[
		'Keep sentences to 20 words or fewer.',
		null,
		[ { type: 'sentence_length', max: 20 } ],
	],
	[
		'Posts run 600–1,200 words.',
		null,
		[ { type: 'length', unit: 'words', min: 600, max: 1200 } ],
	],
	[
		'Always add alt text. Include a caption.',
		'core/image',
		[
			{ type: 'alt_text' },
			{ type: 'attribute', name: 'caption', required: true },
		],
	],
	[
		'Use sentence case, with no full stop. Never skip a level.',
		'core/heading',
		[
			{ type: 'case', style: 'sentence' },
			{ type: 'ending', avoid: '.' },
			{ type: 'heading_order' },
		],
	],
	[
		'Prefer “café” to “coffee shop”.',
		null,
		[ { type: 'terms', terms: [ { avoid: 'coffee shop', use: 'café' } ] } ],
	],
	[
		'Never write "click here".',
		null,
		[ { type: 'link_text', avoid: [ 'click here', 'here', 'read more' ] } ],
	],
	[
		'Avoid jargon, and use 0–60 characters.',
		'core/button',
		[ { type: 'length', unit: 'characters', min: 0, max: 60 } ],
	],
	[ 'Never publish a post under 300 words.', null, [] ],
	[ 'Never write “e-mail” instead of “email”.', null, [] ],
	[ 'Do not use title case.', 'core/heading', [] ],
	[ 'Keep paragraphs under 4 sentences, and use sentence case.', null, [] ],
	[ 'Captions are optional. Be warm.', 'core/image', [] ],
] )( '“%s” under %s suggests %j', ( text, block, checks ) => {
	expect( suggestChecks( text, block ) ).toEqual( checks );
} );

it( 'a check that the entry has is not suggested', () => {
	expect(
		suggestChecks( 'Under 4 sentences.', 'core/paragraph', [
			{ type: 'length', unit: 'sentences', max: 3 },
		] )
	).toEqual( [] );
} );
