import fc from 'fast-check';
import { TYPES } from '../support/check-types';
import { block, heading, list, paragraph, post } from '../support/blocks';
import { ALL_CHECKS, ownMarkup, runBoth, vectors } from '../support/engines';
import { expect, test } from '../support/fixtures';
import { FUZZ } from '../support/fuzz';

test( 'the PHP engine passes the vectors, and agrees with the TypeScript one in every field @smoke', async ( {
	site,
} ) => {
	for ( const { item, php, ts } of await runBoth( site, vectors ) ) {
		expect.soft( php, item.name ).toMatchObject( {
			findings: item.findings,
			...( item.fixed && { fixed: item.fixed } ),
		} );
		expect.soft( php.findings, item.name ).toEqual( ts.findings );
	}
} );

const word = fc.constantFrom(
	...`e-mail E-mail e- mail in order to go In very VERY café cafe\u0301 CAFÉ don't don’t don&#8217;t 下さい 見て 。 λόγος ΛΌΓΟΣ The With Your Guide here Dr. J. e.g. No. 3.5 etc. 👩‍👩‍👧 𠮷 &amp; &nbsp; &lt; &#x65; &bogus; www.x.test/very a@x.test [very] [a b="very"] l’ 's “ ” " ‘ « » a An GUIDE İ ß ٣`.split(
		' '
	),
	'in order to',
	'red, white and blue',
	'5 percent',
	'5th of March',
	'5pm',
	'3 boats',
	'RNLI',
	'was made',
	'.',
	'. ',
	'! ',
	':',
	'—',
	'\u00AD',
	'<br>',
	'<img src="a.png" alt="">'
);
const words = fc
	.array(
		fc.tuple( word, fc.constantFrom( ' ', ' ', ' ', '', '\n', '\u2009' ) ),
		{ maxLength: 6 }
	)
	.map( ( pairs ) => pairs.flat().join( '' ) );
const formatted = fc
	.tuple(
		fc.constantFrom(
			'strong',
			'em',
			'a href="/very"',
			'a href="//x.test"',
			'code'
		),
		fc.oneof( { weight: 5, arbitrary: words }, fc.constant( 'here' ) )
	)
	.map(
		( [ tag, text ] ) => `<${ tag }>${ text }</${ tag.split( ' ' )[ 0 ] }>`
	);
const text = fc
	.array( fc.oneof( words, words, formatted ), { maxLength: 4 } )
	.map( ( parts ) => parts.join( '' ) );
const leaf = fc.oneof(
	text.map( paragraph ),
	fc
		.tuple( text, fc.integer( { min: 1, max: 6 } ) )
		.map( ( args ) => heading( ...args ) ),
	fc.array( text, { maxLength: 3 } ).map( ( items ) => list( ...items ) ),
	fc
		.tuple( text, text )
		.map( ( [ a, b ] ) =>
			block(
				'table',
				`<table><tr><td>${ a }</td><td>${ b }</td></tr></table>`
			)
		),
	text.map( ( caption ) =>
		block(
			'image',
			`<figure><img src="a.png" alt="A boat at sea"/><figcaption>${ caption }</figcaption></figure>`
		)
	),
	text.map( ( html ) => block( 'acme/card', `<div>${ html }</div>` ) ),
	text
);
const quote = fc
	.tuple( leaf, text )
	.map( ( [ inner, cite ] ) =>
		block(
			'quote',
			`<blockquote>${ inner }<cite>${ cite }</cite></blockquote>`
		)
	);
const content = fc
	.array( fc.oneof( leaf, leaf, quote ), { maxLength: 6 } )
	.map( ( blocks ) => post( ...blocks ) );
const tags = ( html ) => html.match( /<[^>]*>/g );

test( 'the engines agree on generated posts, and a fix never damages markup', async ( {
	site,
} ) => {
	const cases = fc.sample(
		fc.record( {
			guidelines: fc.constant( ALL_CHECKS ),
			title: words,
			stored: fc.record( {
				confirmed: fc.subarray( [ 'Checked' ] ),
				terms: fc.record( { category: fc.subarray( [ 1, 2 ] ) } ),
			} ),
			content,
		} ),
		FUZZ
	);
	const results = await runBoth( site, cases );
	for ( const { item, php, ts } of results ) {
		expect(
			php.findings,
			JSON.stringify( [ item.title, item.content ] )
		).toEqual( ts.findings );
		expect( tags( php.fixed ), item.content ).toEqual(
			tags( item.content )
		);
		expect( ownMarkup( php.fixed ), item.content ).toEqual(
			ts.fixedBlocks
		);
	}
	expect(
		new Set(
			results.flatMap( ( { php } ) =>
				php.findings.map( ( { check } ) => check )
			)
		)
	).toEqual( new Set( TYPES ) );
} );

test( 'the engines agree on broken markup', async ( { site } ) => {
	const debris = fc.constantFrom(
		...'< > </ /> <p <p> </p> <h4> <a <a> </a> <code> </b> <script> <! " \' = & &# ; <img src=a'.split(
			' '
		),
		' '
	);
	// PHP and Node may know different editions of Unicode, so these are from ranges that have long been full.
	const character = fc
		.oneof(
			...[
				[ 1, 0x377 ],
				[ 0x400, 0x52f ],
				[ 0x900, 0x97f ],
				[ 0xe01, 0xe3a ],
				[ 0x1e00, 0x1eff ],
				[ 0x2000, 0x2064 ],
				[ 0x3041, 0x3096 ],
				[ 0xac00, 0xd7a3 ],
				[ 0x1f600, 0x1f64f ],
			].map( ( [ min, max ] ) => fc.integer( { min, max } ) )
		)
		.map( ( code ) => String.fromCodePoint( code ) );
	const html = fc.array( fc.oneof( debris, word, character ), {
		maxLength: 30,
		size: 'max',
	} );
	const cases = fc.sample( html, FUZZ ).map( ( parts ) => ( {
		guidelines: ALL_CHECKS,
		content: block( 'paragraph', parts.join( '' ) ),
	} ) );
	for ( const { item, php, ts } of await runBoth( site, cases ) ) {
		expect( php.findings, JSON.stringify( item.content ) ).toEqual(
			ts.findings
		);
	}
} );

test( 'the engines give malformed posts the paths that core’s parser does', async ( {
	site,
} ) => {
	const token = fc.constantFrom(
		'<!-- wp:group -->',
		'<!-- wp:acme/card {"a":1} -->',
		'<!-- wp:paragraph {"a": -->',
		'<!-- wp:paragraph {a} -->',
		'<!-- /wp:group -->',
		'<!-- /wp:other -->',
		'<!-- wp:spacer /-->',
		'<!--wp:group-->',
		'<p>e-mail</p>',
		'<p>e-mail</p>',
		'\n'
	);
	const cases = fc
		.sample( fc.array( token, { maxLength: 12, size: 'max' } ), FUZZ )
		.map( ( parts ) => ( {
			guidelines: ALL_CHECKS,
			content: parts.join( '' ),
		} ) );
	// The TypeScript engine walks the tree that core's parser gives.
	for ( const { item, php, ts } of await runBoth( site, cases ) ) {
		expect( php.findings, item.content ).toEqual( ts.findings );
		expect( php.fixed.replaceAll( 'email', 'e-mail' ) ).toBe(
			item.content
		);
		expect( ownMarkup( php.fixed ), item.content ).toEqual(
			ts.fixedBlocks
		);
	}
} );

test( 'a phrase is found wherever it lies in a very long paragraph', async ( {
	site,
} ) => {
	const guidelines = {
		copy: {
			guidelines: '',
			checks: [ { type: 'terms', terms: [ { avoid: 'in order to' } ] } ],
		},
	};
	const [ { php } ] = await runBoth( site, [
		{ guidelines, content: paragraph( 'é語 in order to '.repeat( 6000 ) ) },
	] );
	expect( php.findings ).toHaveLength( 6000 );
} );
