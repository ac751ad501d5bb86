/** Saves that the database refuses, that are repeated, or that come from a screen that is out of date. */
import { API, DOCUMENT, expect, test } from '../support/fixtures';

const LIBRARY = `${ API }/library`;
const SETTINGS = `${ API }/settings`;
const TIDES = { title: 'Tides', guideline_type: 'memory' };
const NOT_SAVED = { status: 500, body: { code: 'editor_guidelines_database' } };

const failing = ( tables ) => ( { 'X-Failing-Writes': tables } );

test( 'with a read-only database, every save says that it failed, and blames no one', async ( {
	site,
	admin,
} ) => {
	await site.reset( 'failing-writes' );
	const { id } = await site.publishGuidelines( {
		copy: { guidelines: 'Plain.' },
	} );
	const item = `${ LIBRARY }/${
		( await admin.post( LIBRARY, TIDES ) ).body.id
	}`;
	const post = `/wp/v2/posts/${ ( await site.createPost( {} ) ).id }`;
	const copy = { guideline_categories: { copy: { guidelines: 'New.' } } };
	const readOnly = failing( '[a-z_]+' );

	for ( const [ route, body ] of [
		[ SETTINGS, { ai_plugin: false } ],
		[ item, { content: 'New.' } ],
		[ LIBRARY, { ...TIDES, request_id: 'a' } ],
		[ `${ DOCUMENT }/${ id }`, copy ],
		[ `${ DOCUMENT }/draft`, copy ],
		[ `${ API }/import?source=newsroom`, {} ],
	] as const ) {
		expect(
			await admin.post( route, body, readOnly ),
			route
		).toMatchObject( NOT_SAVED );
	}
	for ( const answer of [
		await admin.post( LIBRARY, TIDES, readOnly ),
		await admin.delete( item, undefined, readOnly ),
		await admin.delete( `${ item }?force=true`, undefined, readOnly ),
		await admin.post( post, { editor_guidelines_brief: 'New.' }, readOnly ),
	] ) {
		expect( answer.status, answer.text ).toBe( 500 );
	}
	expect( ( await admin.get( SETTINGS ) ).body.ai_plugin ).toBe( true );
} );

test( 'a save of which the database takes only a part is no success', async ( {
	site,
	admin,
} ) => {
	await site.reset( 'failing-writes' );
	const post = `/wp/v2/posts/${ ( await site.createPost( {} ) ).id }`;
	const brief = ( text, headers = {} ) =>
		admin.post( post, { editor_guidelines_brief: text }, headers );
	const noMeta = failing( 'postmeta' );
	expect( await brief( 'For sailors.', noMeta ) ).toMatchObject( NOT_SAVED );
	expect( ( await brief( '' ) ).status ).toBe( 200 );
	await brief( 'For sailors.' );
	expect( ( await brief( 'For sailors.' ) ).status ).toBe( 200 );
	expect( await brief( '', noMeta ) ).toMatchObject( NOT_SAVED );

	const filed = { ...TIDES, categories: [ 'Sea' ] };
	expect( await admin.post( LIBRARY, filed, noMeta ) ).toMatchObject(
		NOT_SAVED
	);
	expect( ( await admin.get( LIBRARY ) ).body ).toEqual( [] );
	const { body } = await admin.post( LIBRARY, TIDES );
	expect(
		await admin.post( `${ LIBRARY }/${ body.id }`, filed, noMeta )
	).toMatchObject( NOT_SAVED );
} );

test( 'a library save that is sent again makes one document, and overwrites no one', async ( {
	admin,
	author,
} ) => {
	const create = ( fields = {}, user = author ) =>
		user.post( LIBRARY, { ...TIDES, request_id: 'a', ...fields } );
	const answers = await Promise.all( [ create(), create(), create() ] );
	const { id } = answers[ 0 ].body;
	expect( answers.map( ( { body } ) => [ body.id, body.version ] ) ).toEqual(
		Array( 3 ).fill( [ id, 1 ] )
	);
	await create( { content: 'Noon.' } );
	expect( ( await create( { content: 'Six.' } ) ).body ).toMatchObject( {
		id,
		version: 3,
		content: { raw: 'Six.' },
	} );

	await admin.post( `${ LIBRARY }/${ id }`, { content: 'One.' } );
	expect( await create( { content: 'Seven.' } ) ).toMatchObject( {
		status: 409,
		body: { data: { id } },
	} );
	const edit = ( content ) =>
		author.post( `${ LIBRARY }/${ id }`, {
			content,
			base_version: 4,
			request_id: 'b',
		} );
	await edit( 'Two.' );
	expect( ( await edit( 'Three.' ) ).body.version ).toBe( 6 );

	expect( ( await create( {}, admin ) ).body.id ).not.toBe( id );
	expect( ( await admin.get( LIBRARY ) ).body ).toHaveLength( 2 );
} );

test( 'roles are added and removed one by one, by admins alone, and simultaneous changes all hold', async ( {
	site,
	admin,
} ) => {
	await admin.post( SETTINGS, { manager_roles: [ 'author' ] } );
	await Promise.all(
		[
			{ add_manager_roles: [ 'editor' ] },
			{ add_manager_roles: [ 'editor', 'contributor' ] },
			{ remove_manager_roles: [ 'author' ] },
			{ ai_plugin: false },
		].map( ( change ) => site.must( admin.post( SETTINGS, change ) ) )
	);
	expect( ( await admin.get( SETTINGS ) ).body ).toMatchObject( {
		ai_plugin: false,
		manager_roles: [ 'editor', 'contributor' ],
	} );
	for ( const field of [ 'add_manager_roles', 'remove_manager_roles' ] ) {
		expect(
			(
				await site
					.as( 'editor' )
					.post( SETTINGS, { [ field ]: [ 'author' ] } )
			).status
		).toBe( 403 );
		expect(
			( await admin.post( SETTINGS, { [ field ]: [ 'pirate' ] } ) ).body
				.data.field
		).toBe( `${ field }.0` );
	}
} );
