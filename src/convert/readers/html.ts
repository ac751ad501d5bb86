import { parse } from 'parse5';
import { decode } from '../decode';
import {
	attribute,
	childrenOf,
	findAll,
	findTags,
	textOf,
	type Element,
	type Node,
} from '../document/elements';
import { fromHtml } from '../document/from-html';
import { withStructure } from '../document/headings';
import { toMarkdown } from '../document/to-markdown';
import type { InputFile, Job, Link, SourcePage } from '../types';
import { splitFrontMatter } from './front-matter';
import { withoutLiquid } from './site-syntax';

const CHROME_NAMES =
	/(^|\s)(skip-?(link|nav)|breadcrumbs?|site-(header|footer)|navbar|cookie-(banner|notice|consent))(\s|$)/i;

/** What a site puts around each page's own text. */
function chromeOf( root: Node ): Element[] {
	const isMain = ( element: Element ) =>
		element.tagName === 'main' || attribute( element, 'role' ) === 'main';
	const holds = ( element: Element, test: typeof isMain ) =>
		test( element ) || findAll( element, test ).length > 0;
	const hasMain = findAll( root, isMain ).some( ( main ) =>
		textOf( main ).trim()
	);

	const within = ( node: Node, inText: boolean ): Element[] =>
		findAll( node, () => true ).flatMap( ( element ) => {
			const { tagName } = element;
			const role = attribute( element, 'role' ) ?? '';
			const isChrome =
				tagName === 'nav' ||
				/^(navigation|banner|contentinfo|search)$/.test( role ) ||
				CHROME_NAMES.test( attribute( element, 'class' ) ?? '' ) ||
				( ! inText &&
					( tagName === 'footer' ||
						( tagName === 'header' &&
							! holds(
								element,
								( inner ) => inner.tagName === 'h1'
							) ) ||
						( hasMain && tagName !== 'head' ) ) );
			if ( isChrome && ! holds( element, isMain ) ) {
				return element;
			}
			const opensText =
				isMain( element ) ||
				( ! hasMain &&
					/^(article|section|blockquote|figure)$/.test( tagName ) );
			return within( element, inText || opensText );
		} );
	return within( root, false );
}

export function linksInLists( root: Node ): Link[] {
	return findTags( root, 'li', 'td', 'nav', 'h2', 'h3' )
		.flatMap( ( item ) => findTags( item, 'a' ) )
		.map( ( link ) => ( { href: attribute( link, 'href' ) ?? '' } ) );
}

export function readHtml( file: InputFile, job: Job ): SourcePage {
	const declared =
		/<(?:meta[^>]*charset|\?xml[^>]*encoding)\s*=\s*["']?([\w-]+)/i.exec(
			String.fromCharCode( ...file.bytes.subarray( 0, 4096 ) )
		)?.[ 1 ];
	// A declaration that can be read as ASCII is not in UTF-16, whatever it says.
	const text = decode(
		file,
		job,
		declared?.replace( /^(utf-16.*|unicode)$/i, '' )
	);
	const { data, body, ...place } = splitFrontMatter( text );
	// The Windows clipboard puts a header of offsets first.
	const html = body.replace( /^Version:[\d.]+\nStartHTML:[^<]*/, '' );
	const root = parse( data ? withoutLiquid( html, data ) : html );

	const chrome = chromeOf( root );
	const blocks = fromHtml( root, job.pictures, new Set( chrome ) );
	const markdown = toMarkdown( withStructure( blocks ) );
	const isRedirect =
		markdown.length < 300 &&
		findTags( root, 'meta' ).some(
			( meta ) =>
				attribute( meta, 'http-equiv' )?.toLowerCase() === 'refresh'
		);
	if (
		chrome.some(
			( element ) =>
				! /^(script|style)$/.test( element.tagName ) &&
				childrenOf( element ).length
		)
	) {
		job.notes.chrome.add( file.path );
	}
	const [ title ] = findTags( root, 'head' ).flatMap( ( head ) =>
		findTags( head, 'title' )
	);
	return {
		...place,
		path: file.path,
		label: title && textOf( title ).replace( /\s+/g, ' ' ).trim(),
		links: linksInLists( root ),
		markdown: isRedirect ? '' : markdown,
	};
}
