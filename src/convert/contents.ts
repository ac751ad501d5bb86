import { DEFAULT_SCHEMA, Type, load } from 'js-yaml';
import type { Link } from './types';

/** A table of contents. */
export interface Contents {
	path: string;
	links: Link[];
}

const TARGET_KEYS = /^(href|url|link|path|file|root|permalink|topicHref)$/;
const LINK = /\[(.+?)\]\(<?([^)>]+?)>?(?: +"[^"]*")?\)/;

/** Site generators have tags of their own, such as `!ENV`, whose values do not matter here. */
const SCHEMA = DEFAULT_SCHEMA.extend(
	( [ 'scalar', 'sequence', 'mapping' ] as const ).flatMap( ( kind ) =>
		[ '!', 'tag:yaml.org,2002:python' ].map(
			( tag ) => new Type( tag, { kind, multi: true } )
		)
	)
);

function linksInYaml( text: string ): Link[] {
	const links: Link[] = [];
	// An alias repeats an object, and a few lines of them can make millions.
	const seen = new Set< object >();
	const visit = ( value: unknown ) => {
		if ( ! value || typeof value !== 'object' || seen.has( value ) ) {
			return;
		}
		seen.add( value );
		const { title, text: words, name } = value as Record< string, unknown >;
		for ( const [ key, item ] of Object.entries( value ) ) {
			if ( typeof item !== 'string' ) {
				visit( item );
			} else if ( TARGET_KEYS.test( key ) ) {
				const label = title ?? words ?? name;
				links.push( { href: item, label: String( label ?? '' ) } );
			} else if ( Array.isArray( value ) ) {
				links.push( { href: item } );
			} else if ( /\.(md|markdown|html)$/i.test( item ) ) {
				links.push( { href: item, label: key } );
			}
		}
	};
	try {
		const data = load( text, { json: true, schema: SCHEMA } );
		visit( ( data as { nav?: unknown } )?.nav ?? data );
	} catch {
		return [];
	}
	// A top menu names the sections before the side menus list each with its pages.
	const last = new Map( links.map( ( link ) => [ link.href, link ] ) );
	return links.filter( ( link ) => last.get( link.href ) === link );
}

/** Gives nothing for any other file, such as a "summary.md" that is a page of prose. */
export function readContents(
	path: string,
	read: () => string
): Contents | undefined {
	if ( /\.ya?ml$/i.test( path ) ) {
		const links = linksInYaml( read() );
		return links.length ? { path, links } : undefined;
	}
	if ( ! /(^|\/)(summary|toc|_sidebar)\.md$/i.test( path ) ) {
		return undefined;
	}
	const lines = read().split( '\n' );
	const links = lines.flatMap( ( line ) => {
		const found = LINK.exec( line.slice( 0, 500 ) );
		return found ? { href: found[ 2 ], label: found[ 1 ] } : [];
	} );
	const hasProse = lines.some(
		( line ) =>
			! /^\s*(#|<!--|[-*+] .{0,60}$|(([-*+]|\d+\.) +)?\[.*\)\s*$|[-*\s]*$)/.test(
				line
			)
	);
	return links.length && ! hasProse ? { path, links } : undefined;
}
