/** Runs the TypeScript engine on saved content, as e2e/support/run-engine.php runs the PHP one. */
import { readFileSync, readdirSync } from 'node:fs';
import { Engine } from '../../src/checks/engine';
import { fixMarkup, fixValues } from '../../src/checks/finding';
import { examineSaved } from '../../src/checks/saved-content';
import { toEntries } from '../../src/guidelines/entries';

export { loadAllLists } from '../../src/checks/text/word-lists';

export const vectors = readdirSync( 'test/vectors' ).flatMap( ( file ) =>
	JSON.parse( readFileSync( `test/vectors/${ file }`, 'utf8' ) ).map(
		( vector ) => ( { ...vector, name: `${ file }: ${ vector.name }` } )
	)
);

export function runEngine(
	{
		guidelines,
		content,
		post_type: postType = undefined,
		patterns = {},
		stored = undefined,
		...post
	},
	definitionsOf
) {
	const engine = new Engine( toEntries( guidelines ), postType );
	const blocks = examineSaved( engine, content, definitionsOf, {
		patternOf: ( id ) =>
			patterns[ id ] && {
				title: `Pattern ${ id }`,
				content: patterns[ id ],
			},
		// The one key of meta that WordPress itself serves.
		givesValue: ( name, attribute, { args } ) => args?.key === 'footnotes',
	} );
	const hitsIn = ( subject ) => hits.get( subject ) ?? [];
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
	const located = engine.assemble( { ...post, facts, blocks } );
	const hits = new Map();
	for ( const { subject, hit } of located ) {
		if ( ! hit.isQuoted ) {
			hits.set( subject, hitsIn( subject ) ).get( subject ).push( hit );
		}
	}
	return {
		findings: located.map( ( { finding } ) => finding ),
		fixedBlocks: blocks.map( ( { examined: { subject } } ) =>
			fixMarkup( subject, hitsIn( subject ) )
		),
		// Labels and overrides, as they are afterwards.
		fixedValues: blocks.flatMap( ( { examined: { subject } } ) =>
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

/** Each block's own markup, in document order. */
export const ownMarkup = ( content ) =>
	runEngine( { guidelines: {}, content }, () => undefined ).fixedBlocks;
