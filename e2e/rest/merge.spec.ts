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
const confirm = ( message, more = {} ) => ( {
	type: 'confirm',
	message,
	...more,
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
