/** Runs the TypeScript engine on saved content, as e2e/support/run-engine.php runs the PHP one. */
import { readFileSync, readdirSync } from 'node:fs';
import { Engine } from '../../src/checks/engine';
import { fixMarkup, fixValues } from '../../src/checks/finding';
import { placeChecks } from '../../src/checks/placed-check';
import { Reader, parseBlocks } from '../../src/checks/reader';
import { toEntries } from '../../src/guidelines/entries';
import { INITIAL, reducer } from '../../src/review/run/state';
import { checkerInProcess } from './in-process-worker';

export { loadAllLists } from '../../src/checks/text/word-lists';

export const vectors = readdirSync( 'test/vectors' ).flatMap( ( file ) =>
	JSON.parse( readFileSync( `test/vectors/${ file }`, 'utf8' ) ).map(
		( vector ) => ( { ...vector, name: `${ file }: ${ vector.name }` } )
	)
);

/** As the editor has them: each with a client ID. */
const withIds = ( blocks, parent = 'block' ) =>
	blocks.map( ( block, index ) => ( {
		...block,
		clientId: `${ parent }-${ index }`,
		innerBlocks: withIds( block.innerBlocks, `${ parent }-${ index }` ),
	} ) );

/** Reads a case with the reader that typing uses. */
export function snapshotOf(
	{
		guidelines,
		content,
		post_type: postType = undefined,
		patterns = {},
		stored = undefined,
		ignored = [],
		...post
	},
	definitionsOf = () => undefined
) {
	const checks = placeChecks( toEntries( guidelines ), postType );
	const parts = new Reader( checks, {
		definitionsOf,
		patternOf: ( id ) =>
			patterns[ id ] && {
				title: `Pattern ${ id }`,
				content: patterns[ id ],
			},
		// The one key of meta that WordPress itself serves.
		givesValue: ( name, attribute, { args } ) => args?.key === 'footnotes',
	} ).read( { ...post, blocks: withIds( parseBlocks( content ) ) } );
	// With `stored` the case is a post, and otherwise text by itself. Term 1 is the default category.
	const facts = {
		home: 'https://example.test',
		confirmed: stored && ( stored.confirmed ?? [] ),
		values: stored
			? {
					title: post.title ?? '',
					slug: stored.slug && decodeURIComponent( stored.slug ),
					featured_image: stored.featured_image ? 1 : 0,
					...( postType !== 'page' && {
						excerpt: post.excerpt ?? '',
						category: ( stored.terms?.category ?? [] ).filter(
							( id ) => id !== 1
						).length,
						post_tag: stored.terms?.post_tag?.length ?? 0,
					} ),
			  }
			: { title: post.title, excerpt: post.excerpt },
	};
	const subjects = parts.map( ( { subject } ) => subject );
	return {
		checks,
		isWholePost: true,
		parts,
		subjects,
		facts,
		ignoredEntries: ignored,
	};
}

/** The live check's state once it has shown these results. */
export const afterCheck = ( post, results, state = INITIAL ) =>
	[
		{ type: 'CHECKED', post, results },
		{
			type: 'SHOWN',
			isUnderlined: true,
			beingTyped: [],
			shownIn: new Map(),
		},
	].reduce( reducer, state );

function outcome( post, results ) {
	const located = [ ...afterCheck( post, results ).open.values() ];
	const blocks = post.subjects.filter( ( { name } ) => name );
	const hits = new Map();
	const hitsIn = ( subject ) => hits.get( subject ) ?? [];
	for ( const { subject, hit } of located ) {
		if ( ! hit.isQuoted ) {
			hits.set( subject, hitsIn( subject ) ).get( subject ).push( hit );
		}
	}
	return {
		findings: located.map( ( { finding } ) => finding ),
		fixedBlocks: blocks.map( ( subject ) =>
			fixMarkup( subject, hitsIn( subject ) )
		),
		// Labels and overrides, as they are afterwards.
		fixedValues: blocks.flatMap( ( subject ) =>
			subject.source.regions
				.filter( ( { path } ) => path )
				.map(
					( { from, to, path } ) =>
						fixValues( subject, hitsIn( subject ) ).find(
							( fixed ) => fixed.path === path
						)?.value ?? subject.source.html.slice( from, to )
				)
		),
	};
}

export const resultsOf = ( { checks, subjects, facts } ) =>
	new Engine( checks, true ).check( subjects, facts, () => true );

/** With no worker in between, and so not for a pattern that runs away. */
export function runEngine( item, definitionsOf ) {
	const post = snapshotOf( item, definitionsOf );
	return outcome( post, resultsOf( post ) );
}

/** All the way that typing takes, the worker's messages included. */
export async function runAsEditor( item, definitionsOf ) {
	const post = snapshotOf( item, definitionsOf );
	const runsAway = item.findings?.some( ( { unfinished } ) => unfinished );
	const checker = checkerInProcess( { timeout: runsAway && 500 } );
	return outcome( post, await checker.check( post ) );
}

/** Each block's own markup, in document order. */
export const ownMarkup = ( content ) =>
	runEngine( { guidelines: {}, content }, () => undefined ).fixedBlocks;
