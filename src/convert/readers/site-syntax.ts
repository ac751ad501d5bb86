/** Rewrites what site generators add to Markdown, keeping the words in it. */
import { textIn, type FrontMatter } from './front-matter';

/** The words that a tag or a component is given to show. */
export const wordsIn = ( parameters: string ) =>
	[
		...parameters.matchAll(
			/\b(?:title|heading|label|summary|text|content|body|caption)=(?:"([^"]*)"|'([^']*)')/g
		),
	]
		.map( ( found ) => `${ found[ 1 ] ?? found[ 2 ] }\n\n` )
		.join( '' );

const label = ( kind: string, title?: string ) =>
	`**${
		title?.trim() || kind[ 0 ].toUpperCase() + kind.slice( 1 ).toLowerCase()
	}**`;

export function withoutLiquid( text: string, data: FrontMatter ): string {
	return text
		.replace(
			/\{%-?\s*comment\s*-?%\}[^]*?\{%-?\s*endcomment\s*-?%\}/g,
			''
		)
		.replace( /\{%-?\s*(?:link|post_url)\s+(\S+)\s*-?%\}/g, '/$1' )
		.replace( /\{\{[<%]\s*(?:rel)?ref\s+"([^"]*)"\s*[>%]\}\}/g, '$1' )
		.replace( /\{\{[<%][^]{0,2000}?[>%]\}\}|\{%[^]{0,2000}?%\}/g, wordsIn )
		.replace(
			/\{\{-?([^{}]{0,300}?)-?\}\}/g,
			( tag, inside: string, at: number, whole: string ) => {
				const [ name ] = inside
					.split( '|' )
					.map( ( part ) => part.trim() );
				const value =
					/^(["'])(.*)\1$/.exec( name )?.[ 2 ] ??
					( name.startsWith( 'page.' )
						? textIn( data[ name.slice( 5 ) ] )
						: undefined );
				const inAddress =
					( /url$/i.test( name ) && name.includes( '.' ) ) ||
					/\]\([^\s)]*$/.test(
						whole.slice( Math.max( at - 100, 0 ), at )
					);
				// Any other may be a placeholder that the guide is showing, such as {{first_name}}.
				return value ?? ( inAddress ? '' : tag );
			}
		);
}

function withoutAdmonitions( text: string ): string {
	return (
		text
			// MkDocs.
			.replace(
				/^( *)(?:!!!|\?\?\?\+?|===(?= ")) +([\w-]*)[\w -]*(?:"(.*)")? *\n((?:\1(?: {4}|\t).*(?:\n|$)| *\n)*)/gm,
				(
					_,
					indent: string,
					kind: string,
					title: string,
					body: string
				) =>
					`\n${ label(
						kind || 'Note',
						title
					) }\n\n${ withoutAdmonitions(
						body.replace(
							new RegExp( `^${ indent }( {4}|\t)`, 'gm' ),
							''
						)
					).trimEnd() }`
						.replace( /\n/g, `\n${ indent }> ` )
						.concat( '\n\n' )
			)
			// GitHub and DocFX.
			.replace( /^ *> *\[!div .*\n/gm, '' )
			.replace(
				/^( *>) *\[!([a-z]+)\][+-]?(.*)/gim,
				( _, quote, kind, title ) =>
					`${ quote } ${ label( kind, title ) }  `
			)
			// Docusaurus, VuePress and Pandoc.
			.replace(
				/^ *:::image\b.*?(?:alt-text="([^"]*)".*)?$/gm,
				'![$1]()'
			)
			.replace(
				/^( *):{3,} *(?:\{.*\}|([a-z][\w-]*)\[?(.*?)\]?)? *:*$/gim,
				( _, indent, kind, title ) =>
					kind && ! /^(row|column|zone)/.test( kind )
						? `\n${ indent }${ label( kind, title ) }\n`
						: ''
			)
	);
}

/** WordPress's shortcodes are told from words in brackets by being closed. */
function withoutShortcodes( text: string ): string {
	const closed = new Set( text.match( /(?<=\[\/)[a-z_-]+(?=\])/g ) );
	return text.replace(
		/\[\/?([a-z_-]+)( \w+=[^\]\n]*)?\](?!\() ?/g,
		( tag, name: string, parameters = '' ) =>
			closed.has( name ) ? wordsIn( parameters ) : tag
	);
}

export function withoutSiteSyntax( text: string, data: FrontMatter ): string {
	return (
		withoutShortcodes( withoutAdmonitions( withoutLiquid( text, data ) ) )
			// MDX.
			.replace(
				/^import .*['"][^'"\s]+['"];? *$|^export const \w+ = .*; *$|\{\/\*.*?\*\/\}/gm,
				''
			)
			// Marks for a table of contents, kramdown's attributes, and ids for headings.
			.replace( /^.*\n\{: ?toc ?\} *$|^\[\[?_?TOC_?\]\]? *$/gim, '' )
			.replace(
				/^ *\{:[^}\n]*\} *$\n?|\{:[^}\n]*\}| \{ ?#[\w-]+[^}\n]*\} *$/gm,
				''
			)
			// Markdown would take footnotes and abbreviations for link definitions, and show nothing.
			.replace( /^\[\^([^\]\n]+)\]:/gm, '\n\\[$1\\]' )
			.replace( /\[\^([^\]\s]+)\]/g, '\\[$1\\]' )
			.replace( /^\*\[([^\]\n]+)\]:/gm, '\n$1:' )
			// A definition list.
			.replace( /(?<=\S)\n\n?: +/g, '  \n' )
	);
}
