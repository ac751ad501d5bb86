import { API, DOCUMENT, expect, test } from '../support/fixtures';

const DRAFT = `${ DOCUMENT }/draft`;
const text = ( guidelines ) => ( { guidelines } );
const checks = ( ...all ) => ( { checks: all } );
const list = ( words, more = {} ) => ( {
	type: 'terms',
	...more,
	terms: words.map( ( word ) => ( word.avoid ? word : { avoid: word } ) ),
} );
const rule = ( name, more = {} ) => ( {
	type: 'mechanics',
	rule: name,
	...more,
} );
const length = ( more ) => ( { type: 'length', unit: 'words', ...more } );
const confirm = ( message, more = {} ) => ( {
	type: 'confirm',
	message,
	...more,
} );
const variants = ( a, b ) => ( {
	variants: { 'style:a': text( a ), 'style:b': text( b ) },
} );

/** The base, mine, theirs and the result if mine wins; then each clash, as mine and theirs. */
const MERGES = {
	'different fields': [
		text( 'A.' ),
		text( 'B.' ),
		{ ...text( 'A.' ), public: true },
		{ ...text( 'B.' ), public: true },
	],
	'different sentences': [
		text( 'One. Two.\n\nThree.' ),
		text( 'Uno. Two.\n\nThree.' ),
		text( 'One. Dos.\n\nThree.\nFour.' ),
		text( 'Uno. Dos.\n\nThree.\nFour.' ),
	],
	'only the sentence that both changed clashes': [
		text( 'One. Two. Three.' ),
		text( 'One. Mine. Three.' ),
		text( 'One. Theirs. Three. Four.' ),
		text( 'One. Mine. Three. Four.' ),
		[ text( 'Mine.' ), text( 'Theirs.' ) ],
	],
	'text without spaces': [
		text( '一。二。' ),
		text( '壱。二。' ),
		text( '一。弐。' ),
		text( '壱。弐。' ),
	],
	'a line that is already there is not doubled': [
		text( 'A' ),
		text( 'A\nB\nC' ),
		text( 'A\nB' ),
		text( 'A\nB\nC' ),
	],
	'two first texts': [
		null,
		text( 'Mine.' ),
		text( 'Theirs.' ),
		text( 'Mine.' ),
		[ text( 'Mine.' ), text( 'Theirs.' ) ],
	],
	variants: [
		variants( 'A', 'B' ),
		variants( 'Mine', 'B' ),
		variants( 'A', 'Theirs' ),
		variants( 'Mine', 'Theirs' ),
	],
	'checks that each added': [
		null,
		checks( rule( 'percent' ) ),
		checks( rule( 'serial_comma' ) ),
		checks( rule( 'serial_comma' ), rule( 'percent' ) ),
	],
	'a rule that both turned on is one check': [
		null,
		checks( rule( 'serial_comma', { style: 'never' } ) ),
		checks( rule( 'serial_comma', { style: 'always' } ) ),
		checks( rule( 'serial_comma', { style: 'never' } ) ),
		[
			checks( rule( 'serial_comma', { style: 'never' } ) ),
			checks( rule( 'serial_comma', { style: 'always' } ) ),
		],
	],
	'a check is followed through edits and reordering': [
		checks(
			list( [ 'a', 'b' ] ),
			list( [ 'x', 'y' ], { level: 'required' } ),
			confirm( 'Old' )
		),
		checks(
			confirm( 'New' ),
			list( [ 'x', 'y' ] ),
			list( [ 'a', 'b' ], { level: 'required', name: 'Ours' } )
		),
		checks(
			list( [ 'a', 'b', 'c' ] ),
			list( [ 'y' ], { level: 'required' } ),
			confirm( 'Old', { off: true } )
		),
		checks(
			confirm( 'New', { off: true } ),
			list( [ 'y' ] ),
			list( [ 'a', 'b', 'c' ], { level: 'required', name: 'Ours' } )
		),
	],
	'an unknown field is kept': [
		checks( length( { max: 5, id: 'x' } ) ),
		checks( length( { max: 6, id: 'x' } ) ),
		checks( length( { max: 5, id: 'x', off: true } ) ),
		checks( length( { max: 6, id: 'x', off: true } ) ),
	],
	'a term’s fields, and exceptions': [
		checks( list( [ 'a' ], { except: [ 'old' ] } ) ),
		checks( list( [ { avoid: 'a', use: 'b' } ], { except: [ 'mine' ] } ) ),
		checks(
			list( [ { avoid: 'a', note: 'Why' } ], {
				except: [ 'old', 'theirs' ],
			} )
		),
		checks(
			list( [ { avoid: 'a', use: 'b', note: 'Why' } ], {
				except: [ 'theirs', 'mine' ],
			} )
		),
	],
	'only the term that both changed clashes': [
		checks( list( [ 'a', 'b' ] ) ),
		checks( list( [ 'a', { avoid: 'b', use: 'm' } ] ) ),
		checks( list( [ 'a', { avoid: 'b', use: 't' }, 'c' ] ) ),
		checks( list( [ 'a', { avoid: 'b', use: 'm' }, 'c' ] ) ),
		[
			checks( list( [ { avoid: 'b', use: 'm' } ] ) ),
			checks( list( [ { avoid: 'b', use: 't' } ] ) ),
		],
	],
	'a removed list keeps the terms added to it': [
		checks( list( [ 'a' ] ) ),
		text( 'A.' ),
		checks( list( [ 'a', 'b' ] ) ),
		{ ...text( 'A.' ), ...checks( list( [ 'b' ] ) ) },
	],
	'new lists with other settings stay apart': [
		null,
		checks( list( [ 'a' ], { off: true } ) ),
		checks( list( [ 'b' ] ) ),
		checks( list( [ 'b' ] ), list( [ 'a' ], { off: true } ) ),
	],
	'a removed check that was changed': [
		checks( confirm( 'A' ) ),
		text( 'A.' ),
		checks( confirm( 'B' ) ),
		text( 'A.' ),
		[ checks(), checks( confirm( 'B' ) ) ],
	],
	'changes that would make a check invalid': [
		checks( length( { min: 1, max: 9 } ) ),
		checks( length( { min: 8, max: 9 } ) ),
		checks( length( { min: 1, max: 2 } ) ),
		checks( length( { min: 8, max: 9 } ) ),
		[
			checks( length( { min: 8, max: 9 } ) ),
			checks( length( { min: 1, max: 2 } ) ),
		],
	],
	'a removed entry that was changed': [
		text( 'A.' ),
		null,
		text( 'B.' ),
		null,
		[ null, text( 'B.' ) ],
	],
};

test( 'two changes to an entry are combined, and only what both changed clashes', async ( {
	site,
} ) => {
	const results = await site.php( `
		$json = <<<JSON
		${ JSON.stringify( MERGES ).replaceAll( '\\', '\\\\' ) }
		JSON;
		return array_map(
			function ( $sides ) {
				$merge = new EditorGuidelines\\Manage\\Merge( 'mine' );
				$entry = $merge->entry( 'copy', $sides[0], $sides[1], $sides[2] );
				return array( $entry, ...array_map( fn( $clash ) => array( $clash['mine'], $clash['theirs'] ), array_values( $merge->clashes ) ) );
			},
			json_decode( $json, true )
		);` );
	expect( results ).toEqual(
		Object.fromEntries(
			Object.entries( MERGES ).map( ( [ name, row ] ) => [
				name,
				row.slice( 3 ),
			] )
		)
	);
} );

const save = ( user, id, original, entry, more = {} ) =>
	user.post( `${ DOCUMENT }/edits`, {
		edits: {
			[ id ]: {
				entry,
				original: original && {
					guidelines: null,
					checks: null,
					...original,
				},
			},
		},
		...more,
	} );
const choosing = ( { body }, side ) => ( {
	choices: Object.fromEntries(
		body.data.clashes.map( ( { key } ) => [ key, side ] )
	),
} );
const draftOf = async ( user ) =>
	( await user.get( `${ DRAFT }?merge=1` ) ).body;

test( 'keeping mine shows a colleague’s draft, and leaves it in the draft', async ( {
	site,
	admin,
} ) => {
	const other = site.as( 'admin2' );
	await site.publishGuidelines( { images: text( 'Old.' ) } );
	await save( other, 'images', text( 'Old.' ), text( 'Published.' ) );
	await save( other, 'images', text( 'Published.' ), text( 'Drafted.' ), {
		draft: true,
	} );
	const mine = ( more? ) =>
		save( admin, 'images', text( 'Old.' ), text( 'Mine.' ), more );

	const refused = await mine();
	expect( refused.status ).toBe( 409 );
	expect( refused.body.data.clashes ).toMatchObject( [
		{
			entry: 'images',
			mine: text( 'Mine.' ),
			theirs: text( 'Published.' ),
		},
		{ theirs: text( 'Drafted.' ), stays_drafted: true },
	] );
	// The second time is the retry after a lost answer.
	for ( let time = 0; time < 2; time++ ) {
		expect(
			( await mine( choosing( refused, 'mine' ) ) ).body
		).toMatchObject( {
			version: 3,
			guideline_categories: { images: text( 'Mine.' ) },
		} );
	}
	expect( await draftOf( other ) ).toMatchObject( {
		own: [ 'images' ],
		outdated: [ 'images' ],
		guideline_categories: { images: text( 'Drafted.' ) },
	} );
} );

test( 'a choice does not hold for words that came after it', async ( {
	site,
	admin,
} ) => {
	await site.publishGuidelines( { copy: text( 'Seen.' ) } );
	const refused = await save(
		admin,
		'copy',
		text( 'Old.' ),
		text( 'Mine.' )
	);
	await save(
		site.as( 'admin2' ),
		'copy',
		text( 'Seen.' ),
		text( 'Unseen.' )
	);
	expect(
		(
			await save(
				admin,
				'copy',
				text( 'Old.' ),
				text( 'Mine.' ),
				choosing( refused, 'mine' )
			)
		).body.data.clashes
	).toMatchObject( [ { theirs: text( 'Unseen.' ) } ] );
} );

test( 'simultaneous edits of one list all survive', async ( {
	site,
	admin,
} ) => {
	await site.publishGuidelines( { copy: checks( list( [ 'a' ] ) ) } );
	const words = [ 'b', 'c', 'd', 'e' ];
	await Promise.all(
		words.map( ( word ) =>
			site.must(
				save(
					admin,
					'copy',
					checks( list( [ 'a' ] ) ),
					checks( list( [ 'a', word ] ) )
				)
			)
		)
	);
	expect(
		( await site.guidelines() ).copy.checks[ 0 ].terms
			.map( ( { avoid } ) => avoid )
			.sort()
	).toEqual( [ 'a', ...words ] );
} );

test( 'a draft is combined with what was published after it', async ( {
	site,
	admin,
} ) => {
	const { id } = await site.publishGuidelines( { copy: text( 'Old.' ) } );
	await admin.patch( DRAFT, {
		guideline_categories: { copy: text( 'Drafted.' ) },
	} );
	await admin.patch( `${ DOCUMENT }/${ id }`, {
		guideline_categories: { copy: checks( rule( 'percent' ) ) },
	} );
	const both = { ...text( 'Drafted.' ), ...checks( rule( 'percent' ) ) };

	expect( await draftOf( admin ) ).toMatchObject( {
		outdated: [],
		guideline_categories: { copy: both },
	} );
	expect( ( await admin.post( `${ DRAFT }/publish` ) ).status ).toBe( 409 );
	expect(
		( await admin.post( `${ DRAFT }/publish`, { merge: true } ) ).body
			.guideline_categories.copy
	).toMatchObject( both );
	expect( ( await admin.get( DRAFT ) ).body.changes ).toEqual( [] );
} );

test( 'an import adds its checks beside those about other things', async ( {
	site,
	admin,
} ) => {
	const ours = [
		rule( 'serial_comma' ),
		rule( 'percent' ),
		confirm( 'Legal has read it.' ),
		{ type: 'pattern', patterns: [ { find: 'foo+' } ] },
	];
	const theirs = [
		confirm( 'The facts are checked.' ),
		{ type: 'pattern', patterns: [ { find: 'bar+' } ] },
	];
	await site.publishGuidelines( {
		copy: checks(
			...ours,
			rule( 'dates', { style: 'day_first', level: 'required' } )
		),
	} );
	await site.must( admin.post( `${ API }/import?source=newsroom` ) );
	await site.must(
		admin.post(
			`${ API }/import?filename=a.json`,
			Buffer.from(
				JSON.stringify( {
					guideline_categories: { copy: checks( ...theirs ) },
				} )
			)
		)
	);

	const { copy } = await site.guidelines();
	expect( copy.checks.slice( 0, 5 ) ).toEqual( [
		...ours,
		rule( 'dates', { style: 'month_first', level: 'required' } ),
	] );
	expect( copy.checks.slice( -2 ) ).toEqual( theirs );
	expect(
		( await admin.post( `${ API }/import?source=newsroom` ) ).body.changes
	).toEqual( [] );
} );

test( 'undoing a version keeps what later ones added, and asks about what they changed', async ( {
	site,
	admin,
} ) => {
	const { id } = await site.publishGuidelines( { copy: text( 'One.' ) } );
	const publish = ( categories ) =>
		site.must(
			admin.patch( `${ DOCUMENT }/${ id }`, {
				guideline_categories: categories,
			} )
		);
	const undo = async ( version, body? ) => {
		const { body: all } = await admin.get(
			`${ DOCUMENT }/${ id }/revisions`
		);
		return admin.post(
			`${ DOCUMENT }/${ id }/revisions/${
				all.find( ( one ) => one.version === version ).id
			}/undo`,
			body
		);
	};
	await publish( {
		copy: { ...text( 'One.\nTwo.' ), ...checks( list( [ 'two' ] ) ) },
		legal: { label: 'Legal', ...text( 'Two.' ) },
		gone: text( 'Two.' ),
	} );
	await publish( {
		copy: {
			...text( 'One.\nTwo.\nThree.' ),
			...checks( list( [ 'two', 'three' ] ), rule( 'percent' ) ),
		},
		legal: text( 'Two. Three.' ),
	} );

	const { body } = await undo( 2 );
	expect( body ).toMatchObject( {
		version: 4,
		change_note: 'Undid version 2',
	} );
	expect( body.guideline_categories ).toMatchObject( {
		copy: {
			...text( 'One.\nThree.' ),
			...checks( list( [ 'three' ] ), rule( 'percent' ) ),
		},
		legal: { label: 'Legal', ...text( 'Three.' ) },
	} );
	expect( body.guideline_categories.gone ).toBeUndefined();
	await undo( 2 );
	expect( ( await admin.get( DOCUMENT ) ).body.version ).toBe( 4 );

	await publish( { copy: text( 'Uno.\nThree.' ) } );
	const refused = await undo( 1 );
	expect( refused.body.data.clashes ).toMatchObject( [
		{ mine: text( '' ), theirs: text( 'Uno.\nThree.' ) },
	] );
	expect(
		( await undo( 1, choosing( refused, 'theirs' ) ) ).body.version
	).toBe( 5 );
} );

test( 'a malformed edit is refused, and so is an author’s', async ( {
	admin,
	author,
} ) => {
	for ( const edits of [
		{ copy: 'Text' },
		{ copy: { entry: text( 'A.' ) } },
		{ 'No such': { entry: null, original: null } },
		{ copy: { entry: text( 5 ), original: null } },
		{ copy: { entry: text( 'A.' ), original: text( 5 ) } },
		{
			copy: {
				entry: text( 'A.' ),
				original: checks( list( [ { avoid: [ 'a' ] } ] ) ),
			},
		},
	] ) {
		expect(
			( await admin.post( `${ DOCUMENT }/edits`, { edits } ) ).body.code
		).toBe( 'rest_invalid_param' );
	}
	expect( ( await save( author, 'copy', null, text( 'A.' ) ) ).status ).toBe(
		403
	);
	expect( ( await admin.get( DOCUMENT ) ).body.id ).toBe( 0 );
} );

test( 'a WordPress export’s draft joins the site’s, and never replaces it', async ( {
	site,
	admin,
} ) => {
	await site.publishGuidelines( { copy: checks( rule( 'percent' ) ) } );
	await admin.patch( DRAFT, {
		guideline_categories: { copy: text( 'Ours.' ) },
	} );
	const bring = ( copy ) => {
		const json = JSON.stringify( {
			format: 1,
			guideline_categories: { copy },
		} );
		return site.php( `
			$merge = EditorGuidelines\\Input\\Problem::guard( 'EditorGuidelines\\Transfer\\Wxr::merge' );
			return is_wp_error( $merge( '${ json }', 'draft' ) );` );
	};
	expect( await bring( checks( rule( 'serial_comma' ) ) ) ).toBe( false );
	expect( await bring( text( 'Theirs.' ) ) ).toBe( true );
	expect(
		( await draftOf( admin ) ).guideline_categories.copy
	).toMatchObject( {
		...text( 'Ours.' ),
		...checks( rule( 'percent' ), rule( 'serial_comma' ) ),
	} );
} );
