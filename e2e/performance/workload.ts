import { readFileSync } from 'node:fs';
import { HOUSE_RULES } from '../support/check-types';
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

/** The same, with 500 KB of prose: twenty chapters, and a long rule for the block that is typed in. */
export function longGuide( terms ) {
	const section = ( n ) =>
		[
			`## ${ sentence( n, 3 ) } ${ n }`,
			`${ sentence( n, 60 ) }. **${ sentence(
				n + 1,
				4
			) }**, _${ sentence( n + 2, 30 ) }_.`,
			`- ${ sentence( n, 20 ) }\n  - [${ sentence(
				n,
				4
			) }](https://example.com/${ n })`,
			`> ${ sentence( n + 3, 25 ) }.`,
			`| Don’t | Do |\n| --- | --- |${ `\n| ${ sentence(
				n,
				5
			) } | ${ sentence( n + 1, 5 ) } |`.repeat( 4 ) }`,
		].join( '\n\n' );
	function chapter( n ) {
		let text = section( n++ );
		while ( text.length < 24_000 ) {
			text += `\n\n${ section( n++ ) }`;
		}
		return text;
	}
	const guide = guidelines( terms );
	guide.blocks[ 'core/paragraph' ].guidelines = chapter( 0 );
	for ( let n = 1; n <= 20; n++ ) {
		guide[ `chapter-${ n }` ] = {
			label: `Chapter ${ n }`,
			guidelines: chapter( n * 100 ),
		};
	}
	return guide;
}

/** A stand-in for a Vale style: forty rules of eight expressions. */
const patterns = () =>
	Array.from( { length: 40 }, ( _, rule ) => ( {
		type: 'pattern',
		name: `Style.Rule${ rule }`,
		patterns: Array.from( { length: 8 }, ( __, n ) => ( {
			find:
				n % 2
					? `\\b(?:re|un)-?rule${ rule }x${ n }(?:s|ed)?\\b`
					: `\\b\\w+ly[- ]rule${ rule }x${ n }\\b`,
		} ) ),
	} ) );

/** The long guide with word forms, every rule of house style, and the converted Vale style that `BENCH_STYLE` names. */
export function heavyGuide() {
	const guide = longGuide( 2000 );
	const { BENCH_STYLE } = process.env;
	guide.copy.checks[ 0 ].forms = true;
	guide.copy.checks.push(
		...HOUSE_RULES.map( ( rule ) => ( {
			type: 'mechanics',
			rule,
		} ) )
	);
	const checks = BENCH_STYLE
		? JSON.parse( readFileSync( BENCH_STYLE, 'utf8' ) ).rules
		: patterns();
	return { ...guide, style: { label: 'Style', guidelines: '', checks } };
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
