import type { Contents } from './contents';
import { folderOf, isIndex, normalize } from './paths';
import type { Link, SourcePage } from './types';

const natural = new Intl.Collator( 'en', { numeric: true } ).compare;

/** What a page's file and its address on a site have in common. */
const keyOf = ( path: string ) =>
	normalize( path )
		.toLowerCase()
		.replace( /(\.(html?|md|markdown|mdx|txt|docx))+$/, '' )
		.replace( /(^|\/)(_?index|readme)$/, '' );

type Resolve = ( link: Link, from: string ) => SourcePage | undefined;

function resolver( pages: SourcePage[] ): Resolve {
	const byKey = new Map< string, SourcePage >();
	const byAddress = new Map< string, SourcePage >();
	// A site serves its pages from some folder, so an address is the end of a path. The shallowest wins.
	const depth = ( { path }: SourcePage ) => path.split( '/' ).length;
	for ( const page of [ ...pages ].sort(
		( a, b ) => depth( b ) - depth( a )
	) ) {
		const parts = keyOf( page.path ).split( '/' );
		byKey.set( parts.join( '/' ), page );
		parts.forEach( ( _, at ) =>
			byAddress.set( parts.slice( at ).join( '/' ), page )
		);
		if ( isIndex( page.path ) ) {
			byAddress.set( '', page );
		}
	}
	for ( const page of pages ) {
		if ( page.permalink ) {
			byAddress.set( keyOf( page.permalink ), page );
		}
	}
	return ( { href }, from ) => {
		let target = href.replace( /[#?].*/, '' );
		if ( ! target || /^\w+:/.test( target ) ) {
			return undefined;
		}
		try {
			target = decodeURIComponent( target );
		} catch {
			// A bare percent sign is part of the name.
		}
		const relative = target.startsWith( '/' )
			? undefined
			: byKey.get( keyOf( folderOf( from ) + target ) );
		return relative ?? byAddress.get( keyOf( target ) );
	};
}

/** Folder by folder: the index, then by weight, by the index's list of links, and by name. */
function byFolder(
	pages: SourcePage[],
	folder: string,
	resolve: Resolve
): SourcePage[] {
	const nameOf = ( { path }: SourcePage ) =>
		/^[^/]*\/?/.exec( path.slice( folder.length ) )?.[ 0 ] ?? '';
	const children = new Map< string, SourcePage[] >();
	for ( const page of pages ) {
		const name = nameOf( page );
		children.set( name, [ ...( children.get( name ) ?? [] ), page ] );
	}

	const linked = [
		...new Set(
			pages
				.filter( ( page ) => isIndex( nameOf( page ) ) )
				.flatMap( ( { links = [], path } ) =>
					links.flatMap( ( link ) => resolve( link, path ) ?? [] )
				)
				.filter( ( { path } ) => path.startsWith( folder ) )
				.map( nameOf )
		),
	];
	// A few links are references. Links to most of the pages are a table of contents.
	const listed = linked.length > ( children.size - 1 ) / 2 ? linked : [];

	return [ ...children ]
		.map( ( [ name, members ] ) => {
			const isFolder = name.endsWith( '/' );
			const sorted = isFolder
				? byFolder( members, folder + name, resolve )
				: members;
			const [ first ] = sorted;
			const ranks = [
				isIndex( name ) ? 0 : 1,
				( ! isFolder || isIndex( first.path )
					? first.weight
					: undefined ) ?? Number.MAX_VALUE,
				listed.includes( name )
					? listed.indexOf( name )
					: listed.length,
			];
			return {
				stem: name.replace( /\.\w+$|\/$/, '' ),
				isFolder,
				ranks,
				sorted,
			};
		} )
		.sort(
			( a, b ) =>
				a.ranks
					.map( ( rank, at ) => rank - b.ranks[ at ] )
					.find( Boolean ) ||
				natural( a.stem, b.stem ) ||
				Number( a.isFolder ) - Number( b.isFolder )
		)
		.flatMap( ( { sorted } ) => sorted );
}

/** Puts pages in the guide's order, each with the label that a table of contents has for it. */
export function inOrder( pages: SourcePage[], tables: Contents[] ) {
	const resolve = resolver( pages );
	const labels = new Map< SourcePage, string >();
	const outermost = [ ...tables ].sort(
		( a, b ) => b.links.length - a.links.length
	);
	for ( const { path, links } of outermost ) {
		for ( const link of links ) {
			const page = resolve( link, path );
			if ( page && ! labels.has( page ) ) {
				labels.set( page, link.label || page.label || '' );
			}
		}
	}

	const ordered = [ ...labels.keys() ];
	for ( const page of byFolder( pages, '', resolve ) ) {
		if ( labels.has( page ) ) {
			continue;
		}
		// A page that no table lists stays with its folder.
		const folder = folderOf( page.path );
		const near = ( { path }: SourcePage ) => path.startsWith( folder );
		const first = labels.size ? ordered.findIndex( near ) : -1;
		if ( first < 0 ) {
			ordered.push( page );
		} else {
			ordered.splice(
				isIndex( page.path )
					? first
					: ordered.findLastIndex( near ) + 1,
				0,
				page
			);
		}
	}
	return ordered.map( ( page ) => ( {
		...page,
		label: labels.get( page ) ?? page.label,
	} ) );
}
