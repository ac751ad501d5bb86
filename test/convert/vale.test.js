/** @jest-environment node */
import { run, zip } from './support';

const avoid = ( ...tokens ) =>
	`extends: existence\nmessage: "Drop '%s'."\nlevel: error\ntokens: ${ JSON.stringify(
		tokens
	) }\n`;
const ruleOf = async ( yaml ) =>
	( await run( { 'Ship/Rule.yml': yaml } ) ).rules[ 0 ];

test( 'tokens that stand for a few phrases become terms, and an error a warning', async () => {
	expect(
		await ruleOf(
			`${ avoid(
				'ahoy',
				'gr[ae]y seas?'
			) }ignorecase: true\nlink: https://example.com/a`
		)
	).toEqual( {
		name: 'Ship.Rule',
		type: 'terms',
		terms: [ 'ahoy', 'gray sea', 'gray seas', 'grey sea', 'grey seas' ].map(
			( word ) => ( { avoid: word } )
		),
		literal: true,
		message: "Drop '{found}'.",
		link: 'https://example.com/a',
		quotations: 'check',
		level: 'warning',
	} );
} );

test( 'a swap has its choices, and its message the suggestion first', async () => {
	expect(
		await ruleOf(
			'extends: substitution\nmessage: "%s, not %s: 100%%"\nswap:\n  rope: line|sheet\n  no: 1.10'
		)
	).toMatchObject( {
		message: '{use}, not {found}: 100%',
		terms: [
			{
				avoid: 'rope',
				use: 'line',
				alternatives: [ 'sheet' ],
				match_case: true,
			},
			{ avoid: 'no', use: '1.10' },
		],
	} );
} );

test.each( [
	[ 'an open expression', avoid( 'aft\\w+' ) ],
	[ 'a scope', `${ avoid( 'aft' ) }scope: heading` ],
	[ 'no boundaries', `${ avoid( 'aft' ) }nonword: true` ],
	[
		'an exception for one spelling',
		`${ avoid( 'aft' ) }ignorecase: true\nexceptions: [AFT]`,
	],
] )(
	'a rule with %s is a pattern, which is described in words',
	async ( _, yaml ) => {
		const { type, summary } = await ruleOf( yaml );
		expect( type ).toBe( 'pattern' );
		expect( summary ).toMatch( /^Drop '…'\. .*“aft…?”\.$/ );
	}
);

test.each( [
	[
		'occurrence',
		'token: ","\nmax: 3\nscope: sentence',
		{ find: ',', max: 3, scope: [ 'sentence' ] },
	],
	[
		'repetition',
		'tokens: ["\\\\w+"]\nalpha: true',
		{ find: '\\w+', letters_only: true },
	],
	[
		'consistency',
		'either: {grey: gray}',
		{ pairs: [ { one: '\\b(?:grey)\\b', other: '\\b(?:gray)\\b' } ] },
	],
	[
		'conditional',
		'first: A\nsecond: (B)\nexceptions: [C]',
		{ find: 'A', needs: '(B)', exceptions: [ 'C' ] },
	],
	[
		'capitalization',
		'match: $title\nstyle: Chicago\nthreshold: 0.5',
		{ style: 'chicago', threshold: 50 },
	],
] )( 'reads %s', async ( type, yaml, fields ) => {
	expect(
		await ruleOf( `extends: ${ type }\nmessage: No.\n${ yaml }` )
	).toMatchObject( { type, ...fields } );
} );

test( 'a package names what is left out, and its tests are no guide', async () => {
	const { rules, pages, warnings } = await run( {
		'Ship.zip': zip( {
			'README.md': 'About the style.',
			'fixtures/a/test.md': 'Ahoy.',
			'fixtures/a/.vale.ini': '[*]\nShip.Good = NO',
			'Ship/Good.yml': avoid( 'ahoy', 'aft(' ),
			'Ship/Broken.yml': 'extends: existence\nmessage: "',
			'Ship/Markup.yml': `${ avoid( 'x' ) }scope: raw`,
			'Ship/Spelling.yml': 'extends: spelling\nmessage: No.',
		} ),
	} );
	expect( pages ).toEqual( [] );
	expect( rules ).toMatchObject( [
		{ name: 'Ship.Good', terms: [ { avoid: 'ahoy' } ] },
	] );
	expect( rules[ 0 ].off ).toBeUndefined();
	expect( warnings.slice( 0, 4 ) ).toEqual(
		[
			/^Ship.Broken was left out/,
			/^Ship.Good came in without “aft\(”/,
			/^Ship.Markup .*“raw”/,
			/^Ship.Spelling .*dictionary/,
		].map( ( text ) => expect.stringMatching( text ) )
	);
} );

test( 'a project chooses its rules, their levels and its vocabulary', async () => {
	const styles = 'site/.github/styles';
	const { rules, warnings } = await run( {
		'site/.vale.ini':
			'Vocab = Sea\n[*.{md,txt}]\nBasedOnStyles = Vale, Ship, Gone\nShip.A = suggestion # Softer\nShip.B = NO\nDock.A = YES\n[*.py]\nShip.A = NO',
		...Object.fromEntries(
			[ 'Ship/A', 'Ship/B', 'Dock/A', 'Dock/B' ].map( ( name ) => [
				`${ styles }/${ name }.yml`,
				avoid( 'a\\w+' ),
			] )
		),
		[ `${ styles }/config/vocabularies/Sea/accept.txt` ]:
			'# Ours\nSeaLink\n',
		[ `${ styles }/config/vocabularies/Sea/reject.txt` ]: 'landlubber',
		[ `${ styles }/config/vocabularies/Other/reject.txt` ]: 'boat',
	} );
	expect(
		rules.map(
			( { name, level, off } ) => `${ name } ${ off ? 'off' : level }`
		)
	).toEqual( [
		'Dock.A warning',
		'Ship.A suggestion',
		'Ship.B off',
		'Vale.Terms warning',
		'Vale.Avoid warning',
		'Vale.Repetition warning',
	] );
	expect( rules[ 0 ].exceptions ).toEqual( [ 'SeaLink' ] );
	expect( rules[ 3 ].terms ).toEqual( [
		{ avoid: 'sealink', use: 'SeaLink' },
	] );
	expect( rules[ 4 ].terms ).toEqual( [
		{ avoid: 'landlubber', match_case: true },
	] );
	expect( warnings.join() ).toMatch(
		/\[\*\.py\].*Vale\.Spelling.*Gone.*Dock\.B/
	);
} );

test( 'other YAML is no rule', async () => {
	const { rules, pages } = await run( {
		'a.md': 'A',
		'toc.yml': '- name: Ay\n  href: a.md',
		'.yamllint.yml': 'extends: default',
	} );
	expect( [ rules, pages.length ] ).toEqual( [ undefined, 1 ] );
} );

test( 'a lone rule that cannot come in is refused with the reason', async () => {
	await expect( ruleOf( 'extends: script\nmessage: No.' ) ).rejects.toThrow(
		/Ship.Rule was left out: it is a program/
	);
} );

test( 'a swap keeps the numbers around the sign that it is about', async () => {
	const { patterns } = await ruleOf(
		"extends: substitution\nmessage: Use %s.\nnonword: true\nswap:\n  '[0-9]+ ?by ?[0-9]+': ×\n  '\\d+ ?pct': '%'\n  '\\d+ ?kt': 6 knots"
	);
	expect(
		patterns.reduce(
			( text, { find, use } ) => text.replace( new RegExp( find ), use ),
			'A 12 by 4 plank, 30pct dry, at 6kt.'
		)
	).toBe( 'A 12 × 4 plank, 30% dry, at 6 knots.' );
} );
