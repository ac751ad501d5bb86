/**
 * Two managers work in turn, at random, each through the admin store of a settings page of their own.
 * Everything that they write holds a word that is used once, so the model need only follow those words.
 */
import fc from 'fast-check';
import { DOCUMENT, expect, test } from '../support/fixtures';
import { FUZZ } from '../support/fuzz';

const IDS = [ 'copy', 'copy', 'copy', 'core/quote' ];

const wordsIn = ( value ): string[] =>
	JSON.stringify( value ?? null ).match( /zq\d+x/g ) ?? [];
const without = ( words, ...others ) => {
	const known = new Set( others.flat() );
	return words.filter( ( word ) => ! known.has( word ) );
};

/** Each changes an entry in place, as a form would. `pick` takes one of a list, and `word` makes a new one. */
const EDITS = {
	addLine( entry, { word, place } ) {
		const lines = entry.guidelines.split( '\n' ).filter( Boolean );
		lines.splice( place % ( lines.length + 1 ), 0, `Say ${ word() }.` );
		entry.guidelines = lines.join( '\n' );
	},
	addSentence: ( entry, { word } ) =>
		( entry.guidelines += ` Also ${ word() }.` ),
	reword: ( entry, { word, pick } ) =>
		( entry.guidelines = entry.guidelines.replace(
			pick( wordsIn( entry.guidelines ) ) ?? /^/,
			word()
		) ),
	removeLine( entry, { pick } ) {
		const lines = entry.guidelines.split( '\n' );
		entry.guidelines = without( lines, pick( lines ) ).join( '\n' );
	},
	addList: ( { checks }, { word } ) =>
		checks.push( { type: 'terms', terms: [ { avoid: word() } ] } ),
	addRule: ( { checks }, { word, pick } ) =>
		checks.push( {
			type: 'mechanics',
			rule: pick( [ 'serial_comma', 'percent' ] ),
			message: word(),
		} ),
	addTerm: ( entry, { word, list } ) =>
		list()?.terms.push( { avoid: word() } ),
	changeTerm: ( entry, { word, pick, list } ) =>
		Object.assign( pick( list()?.terms ?? [] ) ?? {}, { use: word() } ),
	removeTerm: ( entry, { list } ) => list()?.terms.shift(),
	changeCheck: ( { checks }, { word, pick } ) =>
		Object.assign( pick( checks ) ?? {}, {
			message: word(),
			level: pick( [ 'required', 'suggestion', 'warning' ] ),
		} ),
	removeCheck: ( { checks }, { place } ) =>
		checks.splice( place % checks.length, 1 ),
	reorder: ( { checks } ) => checks.reverse(),
};

const steps = fc.array(
	fc.record( {
		who: fc.nat( 1 ),
		id: fc.constantFrom( ...IDS ),
		edits: fc.array( fc.constantFrom( ...Object.keys( EDITS ) ), {
			maxLength: 2,
		} ),
		then: fc.constantFrom(
			...[ 'publish', 'draft' ].flatMap( ( name ) =>
				Array( 4 ).fill( name )
			),
			'wait',
			'wait',
			'reload',
			'remove',
			'publishDraft',
			'discardDraft',
			'import',
			'undo'
		),
		place: fc.nat( 11 ),
		isWhole: fc.boolean(),
		side: fc.constantFrom( 'mine', 'mine', 'theirs', undefined ),
		losesAnswer: fc.constantFrom( false, false, false, false, true ),
	} ),
	{ minLength: 15, maxLength: 25 }
);

class Manager {
	page;
	/** The words that this person has chosen to drop, having seen them. */
	dropped: string[] = [];
	/** Those that they typed, or chose in a clash. */
	written: string[] = [];

	constructor( page ) {
		this.page = page;
	}

	/** Resolves to the action's result, or to the error that the server gave. */
	act( name, ...args ) {
		return this.page.evaluate(
			async ( [ action, values ] ) => {
				try {
					return {
						result: await window.wp.data
							.dispatch( 'editor-guidelines/admin' )
							[ action ]( ...values ),
					};
				} catch ( error ) {
					if (
						! [
							'fetch_error',
							'editor_guidelines_conflict',
							'editor_guidelines_no_draft',
						].includes( error.code )
					) {
						throw new Error( error.message );
					}
					return { error };
				}
			},
			[ name, args ]
		);
	}

	/** What their screens show. */
	sees( id ) {
		return this.page.evaluate( ( entry ) => {
			const store = window.wp.data.select( 'editor-guidelines/admin' );
			const { saved, drafted, ...loaded } = store.getLoaded();
			return {
				documentId: loaded.id,
				saved: [ ...saved ],
				drafted: [ ...drafted ],
				form: JSON.parse(
					JSON.stringify( store.getEditedEntry( entry ) )
				),
				isEdited: store.getEdits().has( entry ),
				conflict: store.getEdits().get( entry )?.conflict,
				preview: store.getImport()?.preview,
			};
		}, id );
	}

	choose( clashes, side ) {
		const lost = side === 'mine' ? 'theirs' : 'mine';
		const open = clashes.filter( ( clash ) => ! clash.stays_drafted );
		this.dropped.push(
			...wordsIn( open.map( ( clash ) => clash[ lost ] ) )
		);
		this.written.push(
			...wordsIn( open.map( ( clash ) => clash[ side ] ) )
		);
	}

	loseNextAnswer() {
		return this.page.route(
			/edits/,
			async ( route ) => {
				await route.fetch();
				await route.abort();
			},
			{ times: 1 }
		);
	}
}

/** Each resolves to the words that it may newly publish, if it may not publish just any. */
const ACTIONS = {
	wait: () => [],
	reload: ( me ) => me.act( 'load' ).then( () => [] ),
	publish: ( me, step, world ) => save( me, step, world, 'publish' ),
	draft: ( me, step, world ) => save( me, step, world, 'draft' ),
	async remove( me, { id, side, isWhole } ) {
		const { form, saved } = await me.sees( id );
		me.dropped.push( ...wordsIn( [ form, new Map( saved ).get( id ) ] ) );
		if (
			! (
				await me.act( 'removeEntry', id, isWhole ? 'publish' : 'draft' )
			).result &&
			side === 'mine'
		) {
			me.choose( ( await me.sees( id ) ).conflict.clashes, side );
			await me.act( 'settle', id, side );
		}
		await me.act( 'discardEdit', id );
		return [];
	},
	async publishDraft( me, { id } ) {
		const { saved, drafted } = await me.sees( id );
		me.dropped.push( ...without( wordsIn( saved ), wordsIn( drafted ) ) );
		await me.act( 'publishDraft', '' );
		return wordsIn( drafted );
	},
	async discardDraft( me, { id } ) {
		const { saved, drafted } = await me.sees( id );
		me.dropped.push( ...without( wordsIn( drafted ), wordsIn( saved ) ) );
		await me.act( 'discardDraft', [ id ] );
		return [];
	},
	async import( me, { id, isWhole }, { word } ) {
		const checks = [
			{ type: 'terms', terms: [ { avoid: word() } ] },
			{ type: 'mechanics', rule: 'double_space', message: word() },
		];
		const file = {
			guideline_categories: {
				copy: { checks, guidelines: isWhole ? word() : '' },
			},
		};
		await me.page.evaluate(
			( json ) =>
				window.wp.data
					.dispatch( 'editor-guidelines/admin' )
					.startImport( {
						name: 'a.json',
						files: [
							{ path: 'a.json', file: new Blob( [ json ] ) },
						],
					} ),
			JSON.stringify( file )
		);
		// Adding a file may replace the text that it gives, and its own rule.
		const { before } = ( await me.sees( id ) ).preview.changes[ 0 ];
		me.dropped.push(
			...wordsIn( [
				isWhole && before?.guidelines,
				before?.checks?.filter(
					( { rule } ) => rule === 'double_space'
				),
			] )
		);
		await me.act( 'confirmImport' );
		await me.act( 'endImport' );
		return wordsIn( file );
	},
	async undo( me, { id, place, side }, { admin } ) {
		const { documentId } = await me.sees( id );
		const { body } = await admin.get(
			`${ DOCUMENT }/${ documentId }/revisions?per_page=100`
		);
		const [ version, previous ] = body.slice( place % body.length );
		me.dropped.push(
			...without( wordsIn( version ), wordsIn( previous ) )
		);
		const clashes = ( await me.act( 'undoVersion', version.id ) ).error
			?.data.clashes;
		if ( clashes && side ) {
			me.choose( clashes, side );
			const choices = Object.fromEntries(
				clashes.map( ( { key } ) => [ key, side ] )
			);
			expect(
				( await me.act( 'undoVersion', version.id, choices ) ).error
			).toBeUndefined();
		}
		return wordsIn( previous );
	},
};

async function save( me, { id, side, isWhole, losesAnswer }, world, target ) {
	const { form, saved, isEdited, conflict } = await me.sees( id );
	let mayPublish: string[] = [];
	if ( ! isEdited ) {
		if ( target === 'draft' || ! isWhole ) {
			return [];
		}
		// With nothing typed, Publish now is for the draft that the screen shows.
		mayPublish = wordsIn( form );
		me.dropped.push(
			...without( wordsIn( new Map( saved ).get( id ) ), mayPublish )
		);
	}
	if ( losesAnswer ) {
		await me.loseNextAnswer();
		expect(
			( await me.act( 'saveEntries', [ id ], target, { isWhole } ) ).error
		).toBeDefined();
	}
	// A conflict that was left open is answered now, whatever has happened since.
	let { result } = conflict
		? { result: false }
		: await me.act( 'saveEntries', [ id ], target, { isWhole } );
	for ( let asked = 0; ! result && side; asked++ ) {
		expect( asked ).toBeLessThan( 3 );
		const open = ( await me.sees( id ) ).conflict;
		me.choose( open.clashes, side );
		target = open.target;
		( { result } = await me.act( 'settle', id, side ) );
	}
	if ( result ) {
		const typed = me.typed[ id ].splice( 0 );
		expect(
			without( typed, ( await world.read() )[ target ], me.dropped ),
			'typed and not saved'
		).toEqual( [] );
	}
	return target === 'publish' ? [ ...mayPublish, ...me.written ] : [];
}

test( 'two managers lose nothing that they did not see and choose to drop', async ( {
	site,
	admin,
	editor,
	browser,
} ) => {
	const numRuns = Math.ceil( FUZZ.numRuns / 150 );
	test.setTimeout( test.info().timeout * numRuns );
	const otherContext = await browser.newContext();
	const managers = [
		new Manager( editor.page ),
		new Manager( await otherContext.newPage() ),
	];
	for ( const [ index, { page } ] of managers.entries() ) {
		await site.logIn( page.context(), [ 'admin', 'admin2' ][ index ] );
		await page.goto(
			`${ site.url }/wp-admin/options-general.php?page=editor-guidelines`
		);
		await page
			.getByRole( 'button', { name: 'Import and export' } )
			.waitFor();
	}

	let count = 0;
	const world = {
		admin,
		word: () => `zq${ ++count }x`,
		read: async () => ( {
			publish: wordsIn( ( await admin.get( DOCUMENT ) ).body ),
			draft: wordsIn(
				( await admin.get( `${ DOCUMENT }/draft?merge=1` ) ).body
					.guideline_categories
			),
		} ),
	};

	async function type( me, { id, edits, place } ) {
		const { form } = await me.sees( id );
		const entry = structuredClone( { checks: [], ...form } );
		const pick = ( items ) => items[ place % items.length ];
		const list = () =>
			pick( entry.checks.filter( ( check ) => check.terms ) );
		edits.forEach( ( name ) =>
			EDITS[ name ]( entry, { word: world.word, pick, list, place } )
		);
		const added = without( wordsIn( entry ), wordsIn( form ) );
		me.written.push( ...added );
		me.typed[ id ].push( ...added );
		me.dropped.push( ...without( wordsIn( form ), wordsIn( entry ) ) );
		await me.act( 'editEntry', id, entry );
	}

	await fc.assert(
		fc.asyncProperty( steps, async ( run ) => {
			await site.reset();
			const start = () => ( {
				guidelines: `First ${ world.word() }.\nSecond ${ world.word() }.`,
				checks: [
					{
						type: 'terms',
						terms: [
							{ avoid: world.word() },
							{ avoid: world.word() },
						],
					},
				],
			} );
			await site.publishGuidelines( {
				copy: start(),
				blocks: { 'core/quote': start() },
			} );
			for ( const manager of managers ) {
				Object.assign( manager, {
					dropped: [],
					written: [],
					typed: { copy: [], 'core/quote': [] },
				} );
				await Promise.all(
					IDS.map( ( id ) => manager.act( 'discardEdit', id ) )
				);
				await manager.page.evaluate( () =>
					window.wp.data
						.dispatch( 'editor-guidelines' )
						.receiveDocument( {
							id: 0,
							status: 'draft',
							guideline_categories: {},
						} )
				);
				await manager.act( 'load' );
			}

			let before = await world.read();
			for ( const [ index, step ] of run.entries() ) {
				const me = managers[ step.who ];
				await type( me, step );
				const mayPublish = await ACTIONS[ step.then ](
					me,
					step,
					world
				);
				const after = await world.read();
				const drafted = without( before.draft, before.publish );
				expect(
					{
						lostFromPublished: without(
							before.publish,
							after.publish,
							me.dropped
						),
						lostFromDraft: without(
							drafted,
							after.draft,
							after.publish,
							me.dropped
						),
						publishedUnasked: without(
							after.publish,
							before.publish,
							mayPublish
						),
					},
					`step ${ index }: ${ JSON.stringify( step ) }`
				).toEqual( {
					lostFromPublished: [],
					lostFromDraft: [],
					publishedUnasked: [],
				} );
				before = after;
			}
		} ),
		// Each attempt at a shorter run would take seconds.
		{ ...FUZZ, numRuns, endOnFailure: true, includeErrorInReport: true }
	);
	await otherContext.close();
} );
