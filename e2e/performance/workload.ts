import { heading, image, list, paragraph, post } from '../support/blocks';

const WORDS =
	'the tide turns at noon and we leave harbour with a fair wind behind us to reach open water before dusk'.split(
		' '
	);

/** Two hundred of these are enough to hold every term that the post uses, so more terms add no findings. */
export const guidelines = ( terms ) => ( {
	copy: {
		guidelines: 'Plain words.',
		checks: [
			{
				type: 'terms',
				terms: Array.from( { length: terms }, ( _, n ) => ( {
					avoid: n % 4 ? `term${ n }x` : `the term${ n }x`,
					use: `word${ n }`,
					note: 'House style.',
				} ) ),
			},
			{ type: 'sentence_length', max: 30 },
			{ type: 'link_text', avoid: [ 'here' ] },
		],
	},
	blocks: {
		'core/paragraph': {
			guidelines: 'One idea each.',
			checks: [ { type: 'length', unit: 'sentences', max: 4 } ],
		},
		'core/heading': {
			guidelines: 'Sentence case.',
			checks: [
				{ type: 'case', style: 'sentence' },
				{ type: 'ending', avoid: '.' },
				{ type: 'heading_order' },
			],
		},
		'core/image': {
			guidelines: 'Alt text.',
			checks: [ { type: 'alt_text' } ],
		},
	},
} );

function sentence( seed, length ) {
	const text = Array.from(
		{ length },
		( _, n ) => WORDS[ ( seed * 7 + n * 3 ) % WORDS.length ]
	).join( ' ' );
	return text[ 0 ].toUpperCase() + text.slice( 1 );
}

/** Of each twenty blocks: a heading, fifteen paragraphs, a list of two items, and an image. Every fifth paragraph has a finding. */
export function content( blocks ) {
	const section = ( start ) =>
		post(
			heading( sentence( start, 5 ) ),
			...Array.from( { length: 15 }, ( _, n ) =>
				paragraph(
					`${ sentence( start + n, 16 ) }. ${ sentence(
						n,
						12
					) } <strong>${
						n % 5
							? 'today'
							: `term${ ( ( start + n ) % 49 ) * 4 + 1 }x`
					}</strong>. ${ sentence(
						start,
						14
					) }, <a href="/a">it’s said</a>.`
				)
			),
			list( sentence( start, 6 ), sentence( start + 1, 6 ) ),
			image( 'A boat' )
		);
	return post(
		...Array.from( { length: blocks / 20 }, ( _, n ) => section( n * 20 ) )
	);
}
