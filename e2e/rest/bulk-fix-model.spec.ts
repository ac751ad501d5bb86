import fc from 'fast-check';
import { paragraph } from '../support/blocks';
import { FIX, audit, orders, preview, publish } from '../support/bulk-fix';
import { expect, test } from '../support/fixtures';
import { FUZZ } from '../support/fuzz';

const WORDS = { 'e-mail': 'email', utilise: 'use' };
const START = 'An e-mail to utilise.';
const STATUSES = [ 'publish', 'future' ];

/** The same for a text before and after any fix. */
const whateverFixed = ( text ) =>
	text.replace( 'e-mail', 'email' ).replace( 'utilise', 'use' );

const word = fc.constantFrom( ...Object.keys( WORDS ) );
const manager = fc.constantFrom( 'admin', 'admin2' );
const field = fc.constantFrom( 'content', 'note' );
const save = fc.record( { post: fc.nat( 1 ), field } );

/** The queries that something may come just before. */
const moment = fc.oneof(
	{
		weight: 2,
		arbitrary: fc.constant( '^UPDATE \\S*posts SET post_content' ),
	},
	fc.constant( '^UPDATE \\S*postmeta SET' ),
	fc.constantFrom(
		'^INSERT INTO \\S*posts\\b',
		'^INSERT INTO \\S*postmeta',
		'^(INSERT|DELETE).*_mend_',
		'^SELECT .*_hash'
	)
);

/** What befalls a request. An author saves the post that it has come to. */
const mishap = fc.record( {
	kind: fc.constantFrom(
		'none',
		'lost',
		'kill',
		'save',
		'save',
		'twin',
		'rival',
		'rival'
	),
	before: moment,
	nth: fc.nat( 1 ),
	field,
	word,
} );
const steps = fc.array(
	fc.oneof(
		fc.record( { step: fc.constant( 'save' ), save } ),
		{
			weight: 3,
			arbitrary: fc.record( {
				step: fc.constant( 'fix' ),
				manager,
				word,
				mishap,
			} ),
		},
		{
			weight: 2,
			arbitrary: fc.record( {
				step: fc.constant( 'undo' ),
				nth: fc.nat( 1 ),
				mishap,
			} ),
		}
	),
	{ minLength: 4, maxLength: 8 }
);

/** The site, beside what its people have been told. */
class World {
	/** Each post's texts as its author last saved them. */
	saved = [];

	/** For each run, the posts that it was said to have fixed. */
	claims = new Map();

	saves = 0;

	constructor( site, rules ) {
		Object.assign( this, { site, rules, admin: site.as( 'admin' ) } );
	}

	static fields = ( { content, note } ) => ( {
		content: paragraph( content ),
		meta: { footnotes: JSON.stringify( [ { id: 'a', content: note } ] ) },
	} );

	async start() {
		for ( const status of STATUSES ) {
			const texts = { content: START, note: START };
			const date =
				status === 'future' ? '2099-01-01T00:00:00' : undefined;
			const { id } = await this.site.createPost( {
				status,
				date,
				...World.fields( texts ),
			} );
			this.saved.push( { id, ...texts, isEdited: false } );
		}
	}

	async stored( { id } ) {
		const { content, meta } = await this.site.must(
			this.admin.get(
				`/wp/v2/posts/${ id }?context=edit&_fields=content.raw,meta`
			)
		);
		return {
			content: content.raw.match( /<p>(.*)<\/p>/ )[ 1 ],
			note: JSON.parse( meta.footnotes )[ 0 ].content,
		};
	}

	/** An author's save of what they have just loaded, with a new word. */
	async edit( { post, field: name } ) {
		const saved = this.saved[ post ];
		const texts = await this.stored( saved );
		texts[ name ] += ` Word${ ++this.saves }.`;
		return {
			request: {
				user: 'author',
				route: `/wp/v2/posts/${ saved.id }`,
				body: World.fields( texts ),
			},
			done: () => Object.assign( saved, texts, { isEdited: true } ),
		};
	}

	async batch( user, avoided ) {
		const rule = this.rules[ avoided ];
		const body = {
			rule,
			posts: orders( await preview( this.admin, rule ) ),
		};
		return {
			request: { user, route: FIX, body },
			done: ( { run, mended, skipped = [] } ) =>
				run &&
				this.claims.set( run, [
					...( this.claims.get( run ) ?? [] ),
					...mended,
					...skipped
						.filter( ( { code } ) => code.includes( 'partly' ) )
						.map( ( { id } ) => id ),
				] ),
		};
	}

	/** A request with no answer is sent again. */
	async send( action, { kind, before, nth, ...other } = {} ) {
		const { user, route, body } = action.request;
		const between = await {
			save: () => this.edit( { post: nth, field: other.field } ),
			twin: () => action,
			rival: () => this.batch( 'editor', other.word ),
		}[ kind ]?.();
		const interrupt = ( between || kind === 'kill' ) && {
			before,
			nth,
			...between?.request,
		};
		const client = this.site.as( user );
		let answer = await client.post( route, { ...body, interrupt } );
		const interrupted = JSON.parse( answer.headers.get( 'x-interrupted' ) );
		if ( interrupted ) {
			expect( interrupted.status ).toBe( 200 );
			between.done( interrupted );
		}
		if ( kind === 'lost' || ! answer.text ) {
			answer = await client.post( route, body );
		}
		expect( answer.status ).toBe( 200 );
		action.done( answer.body );
		return answer.body;
	}

	save( step ) {
		return this.edit( step.save ).then( ( action ) => this.send( action ) );
	}

	async fix( step ) {
		const action = await this.batch( step.manager, step.word );
		const before = this.saves;
		const { mended, skipped } = await this.send( action, step.mishap );
		if ( ! [ 'save', 'rival' ].includes( step.mishap.kind ) ) {
			expect( skipped ).toEqual( [] );
		}
		for ( const id of before === this.saves ? mended : [] ) {
			expect(
				JSON.stringify( await this.stored( { id } ) )
			).not.toContain( step.word );
		}
	}

	async runs() {
		return ( await this.admin.get( `${ FIX }/runs` ) ).body.filter(
			( { posts } ) => posts
		);
	}

	async undo( { nth, mishap: what } ) {
		const run = ( await this.runs() )[ nth ];
		if ( run ) {
			await this.send(
				{
					request: {
						user: 'admin',
						route: `${ FIX }/runs/${ run.id }/undo`,
						body: {},
					},
					done: () => {},
				},
				what
			);
			this.claims.delete( run.id );
		}
	}

	async check() {
		for ( const saved of this.saved ) {
			const { content, note } = await this.stored( saved );
			expect( [ content, note ].map( whateverFixed ) ).toEqual(
				[ saved.content, saved.note ].map( whateverFixed )
			);
		}
		const runs = await this.runs();
		for ( const [ run, posts ] of this.claims ) {
			expect( runs.find( ( { id } ) => id === run )?.posts ?? 0 ).toBe(
				new Set( posts ).size
			);
		}
	}

	/** Undoing every run leaves a post that nobody has edited as it began. */
	async finish() {
		// A run that was overtaken comes free once the other is undone.
		for (
			let left = await this.runs(), before = Infinity;
			left.length && left.length < before;
			left = await this.runs()
		) {
			before = left.length;
			for ( const { id } of left ) {
				await this.admin.post( `${ FIX }/runs/${ id }/undo` );
			}
		}
		for ( const saved of this.saved.filter(
			( { isEdited } ) => ! isEdited
		) ) {
			expect( await this.stored( saved ) ).toEqual( {
				content: START,
				note: START,
			} );
		}
		expect(
			await this.site.php( `return array(
				(int) $wpdb->get_var( "SELECT COUNT(*) FROM $wpdb->posts WHERE post_parent IN ( ${ this.saved.map(
					( { id } ) => id
				) } ) AND post_content = ''" ),
				(bool) wp_next_scheduled( 'publish_future_post', array( ${
					this.saved[ 1 ].id
				} ) ),
			);` )
		).toEqual( [ 0, true ] );
	}
}

test( 'no saved word is lost, however saves, runs, undos, kills and retries fall', async ( {
	site,
	admin,
} ) => {
	await publish( site );
	await site.createPost( { content: START } );
	const rules = {
		'e-mail': await audit( site ),
		utilise: await audit( site, 'utilise' ),
	};
	await fc.assert(
		fc.asyncProperty( steps, async ( all ) => {
			await site.reset( 'interrupt' );
			await publish( site );
			await admin.post( '/editor-guidelines/v1/settings', {
				manager_roles: [ 'editor' ],
			} );
			const world = new World( site, rules );
			await world.start();
			for ( const step of all ) {
				await world[ step.step ]( step );
				await world.check();
			}
			await world.finish();
		} ),
		{ ...FUZZ, numRuns: Math.ceil( FUZZ.numRuns / 50 ), endOnFailure: true }
	);
} );
