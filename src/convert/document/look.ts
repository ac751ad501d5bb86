import {
	attribute,
	findTags,
	textOf,
	type Element,
	type Node,
} from './elements';
import type { Look } from './model';

const TAG_LOOKS: [ RegExp, Look ][] = [
	[ /^(b|strong|dt|summary)$/, { bold: true } ],
	[ /^(i|em|cite|dfn|var)$/, { italic: true } ],
	[ /^(s|del|strike)$/, { strike: true } ],
	[ /^(code|kbd|samp|tt)$/, { code: true } ],
];

/** Google Docs exports bold and italic as classes, so the rules for a single class are read. */
export function classStyles( root: Node ): Map< string, string > {
	const styles = new Map< string, string >();
	const sheet = findTags( root, 'style' ).map( textOf ).join( '' );
	for ( const rule of sheet.split( '}' ) ) {
		const found = /^\s*(?:span)?\.([\w-]+)\s*\{([^{]*)$/.exec( rule );
		if ( found ) {
			styles.set( found[ 1 ], found[ 2 ] );
		}
	}
	return styles;
}

export function lookOf(
	element: Element,
	inherited: Look,
	styles: Map< string, string >
): Look {
	const look = {
		...inherited,
		...TAG_LOOKS.find( ( [ tags ] ) =>
			tags.test( element.tagName )
		)?.[ 1 ],
	};
	if ( element.tagName === 'a' ) {
		// Google Docs sends each link through a redirect of its own.
		const href = attribute( element, 'href' )?.trim() ?? '';
		const query = /^https:\/\/www\.google\.com\/url\?(.*)/.exec( href );
		look.href = new URLSearchParams( query?.[ 1 ] ).get( 'q' ) ?? href;
	}

	const declarations = ( attribute( element, 'class' ) ?? '' )
		.split( /\s+/ )
		.map( ( name ) => styles.get( name ) )
		.concat( attribute( element, 'style' ) )
		.join( ';' )
		.toLowerCase();
	for ( const declaration of declarations.split( ';' ) ) {
		const [ property, value = '' ] = declaration
			.split( ':' )
			.map( ( part ) => part.trim() );
		if ( property === 'font-weight' && value !== 'inherit' ) {
			look.bold = /^(bold|[6-9]00)/.test( value );
		} else if ( property === 'font-style' && value !== 'inherit' ) {
			look.italic = /^(italic|oblique)/.test( value );
		} else if ( property.startsWith( 'text-decoration' ) ) {
			look.strike ||= value.includes( 'line-through' );
		} else if ( property === 'font-size' && /\dp[tx]$/.test( value ) ) {
			look.size =
				parseFloat( value ) * ( value.endsWith( 'px' ) ? 0.75 : 1 );
		}
	}
	return look;
}
