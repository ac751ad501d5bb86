import { API, DOCUMENT, expect, test } from '../support/fixtures';

const ROLES = [
	'visitor',
	'subscriber',
	'contributor',
	'author',
	'editor',
	'admin',
];
const WRITERS = ROLES.slice( 2 );
const ADMIN = [ 'admin' ];
const OWNER = [ 'author', 'admin' ];
const ability = ( name ) =>
	`/wp-abilities/v1/abilities/editor-guidelines/${ name }/run`;

test( 'every route and ability lets in only who it should', async ( {
	site,
	admin,
	author,
} ) => {
	const { id } = await site.publishGuidelines( {} );
	const [ { id: revision } ] = (
		await admin.get( `${ DOCUMENT }/${ id }/revisions` )
	).body;
	const post = await site.createPost( {} );
	const note = { title: 'A note', guideline_type: 'memory' };
	const item = `${ API }/library/${
		( await author.post( `${ API }/library`, note ) ).body.id
	}`;
	const [ { id: itemRevision } ] = (
		await author.get( `${ item }/revisions` )
	).body;
	const draft = { guideline_categories: { copy: { guidelines: 'New.' } } };
	const edits = { site: { entry: { guidelines: 'News.' }, original: null } };

	// Method, route, who may, the code that the others get, and a body.
	const documentRoutes = ( base ) => [
		[ 'get', base, WRITERS, 'rest_forbidden' ],
		[ 'post', base, ADMIN, 'rest_cannot_create' ],
		[ 'get', `${ base }/${ id }`, WRITERS, 'rest_forbidden' ],
		[ 'patch', `${ base }/${ id }`, ADMIN, 'rest_cannot_edit' ],
		[ 'get', `${ base }/${ id }/revisions`, ADMIN, 'rest_cannot_read' ],
		[
			'get',
			`${ base }/${ id }/revisions/${ revision }`,
			ADMIN,
			'rest_cannot_read',
		],
		[
			'post',
			`${ base }/${ id }/revisions/${ revision }/restore`,
			ADMIN,
			'rest_cannot_restore',
		],
		[
			'post',
			`${ base }/${ id }/revisions/${ revision }/undo`,
			ADMIN,
			'rest_cannot_restore',
		],
		[
			'post',
			`${ base }/${ id }/revisions/recover`,
			ADMIN,
			'rest_cannot_restore',
		],
	];
	const table = [
		...documentRoutes( DOCUMENT ),
		...documentRoutes( '/wp/v2/content-guidelines' ),
		[ 'get', `${ DOCUMENT }/draft`, ADMIN ],
		[ 'patch', `${ DOCUMENT }/draft`, ADMIN, null, draft ],
		[ 'post', `${ DOCUMENT }/draft/publish`, ADMIN ],
		[ 'delete', `${ DOCUMENT }/draft`, ADMIN ],
		[ 'post', `${ DOCUMENT }/edits`, ADMIN, 'rest_cannot_edit', { edits } ],
		[ 'post', `${ API }/check`, WRITERS, null, { content: '' } ],
		[
			'post',
			`${ API }/check`,
			[ 'editor', ...OWNER ],
			null,
			{ post: post.id },
		],
		[ 'get', `${ API }/audit`, ADMIN ],
		[ 'get', `${ API }/audit/summary`, ADMIN ],
		[ 'get', `${ API }/audit/posts`, ADMIN ],
		[ 'get', `${ API }/audit/export`, ADMIN ],
		[ 'get', `${ API }/audit/filters`, ADMIN ],
		[ 'post', `${ API }/audit/run`, ADMIN ],
		[
			'post',
			`${ API }/audit/try`,
			ADMIN,
			null,
			{ check: { type: 'alt_text' } },
		],
		[ 'get', `${ API }/context`, WRITERS ],
		[ 'get', `${ API }/search?q=tide`, WRITERS ],
		[ 'post', `${ API }/offers?entry=copy&guidelines=Plain`, ADMIN ],
		[ 'get', `${ API }/context?post=${ post.id }`, [ 'editor', ...OWNER ] ],
		[ 'post', `${ API }/import?source=newsroom`, ADMIN ],
		[ 'post', `${ API }/import/terms`, ADMIN, null, Buffer.from( 'a\tb' ) ],
		[ 'get', `${ API }/export`, ADMIN ],
		[ 'get', `${ API }/mend?rule=none`, ADMIN ],
		[ 'post', `${ API }/mend`, ADMIN, null, { rule: 'none', posts: [] } ],
		[ 'get', `${ API }/mend/runs`, ADMIN ],
		[ 'post', `${ API }/mend/runs/${ '0'.repeat( 16 ) }/undo`, ADMIN ],
		[ 'get', `${ API }/settings`, ADMIN ],
		[ 'post', `${ API }/settings`, ADMIN ],
		[ 'get', `${ API }/library`, WRITERS ],
		[ 'post', `${ API }/library`, WRITERS, null, note ],
		[
			'post',
			`${ API }/library`,
			ADMIN,
			null,
			{ ...note, status: 'publish' },
		],
		[ 'get', item, OWNER ],
		[ 'patch', item, OWNER ],
		[ 'get', `${ item }/revisions`, OWNER ],
		[ 'get', `${ item }/revisions/${ itemRevision }`, OWNER ],
		[ 'post', `${ item }/revisions/${ itemRevision }/restore`, OWNER ],
		[ 'get', ability( 'get-context' ), WRITERS ],
		[ 'get', `${ ability( 'search-guidelines' ) }?input[q]=tide`, WRITERS ],
		[
			'post',
			ability( 'check-content' ),
			WRITERS,
			null,
			{ input: { content: '' } },
		],
		[ 'get', ability( 'list-library' ), WRITERS ],
		[
			'get',
			`${ ability( 'read-document' ) }?input[id]=${ item
				.split( '/' )
				.pop() }`,
			OWNER,
		],
		[ 'post', ability( 'save-document' ), WRITERS, null, { input: note } ],
		[ 'post', ability( 'propose-change' ), ADMIN, null, { input: draft } ],
		[ 'delete', `${ item }?force=true`, OWNER ],
		[ 'delete', `${ DOCUMENT }/${ id }`, ADMIN, 'rest_cannot_delete' ],
		[
			'delete',
			`/wp/v2/content-guidelines/${ id }?force=true`,
			ADMIN,
			'rest_cannot_delete',
		],
	];

	for ( const [ method, route, allowed, code, body ] of table ) {
		for ( const role of ROLES ) {
			const answer = await site.as( role )[ method ]( route, body );
			const label = `${ role }: ${ method } ${ route }`;
			if (
				role === 'admin' &&
				( /^rest_guidelines_exists$|_no_(rule|run)$/.test(
					answer.body.code
				) ||
					( method === 'delete' && route.includes( 'library' ) ) )
			) {
				// Past the permission check: there is a document already, no such rule or run, and the owner has just deleted the item.
				expect.soft( [ 400, 404 ], label ).toContain( answer.status );
			} else if ( allowed.includes( role ) ) {
				expect.soft( answer.status, label ).toBeLessThan( 300 );
			} else {
				// Someone else's private document is not even found.
				const refusal =
					allowed === OWNER && WRITERS.includes( role ) ? 404 : 403;
				expect
					.soft( [ answer.status, code && answer.body.code ], label )
					.toEqual( [ role === 'visitor' ? 401 : refusal, code ] );
			}
		}
	}

	// A new route has to be added to the table.
	for ( const [ pattern, { endpoints } ] of Object.entries(
		( await admin.get( API ) ).body.routes
	).slice( 1 ) ) {
		const matcher = new RegExp(
			`^${ pattern.replaceAll( '(?P<', '(?<' ) }(\\?|$)`
		);
		for ( const { methods } of endpoints ) {
			expect
				.soft(
					table.some(
						( [ method, route ] ) =>
							methods.includes( method.toUpperCase() ) &&
							matcher.test( route )
					),
					`${ methods } ${ pattern }`
				)
				.toBe( true );
		}
	}
} );
