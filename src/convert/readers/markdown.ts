import { Marked, type Token } from 'marked';
import { parseFragment } from 'parse5';
import { decode } from '../decode';
import { fromHtml } from '../document/from-html';
import { toMarkdown } from '../document/to-markdown';
import { folderOf, normalize } from '../paths';
import type { InputFile, Job, SourcePage } from '../types';
import { splitFrontMatter, textIn, type FrontMatter } from './front-matter';
import { linksInLists } from './html';
import { withoutSiteSyntax } from './site-syntax';
import { sortTags } from './tags';

const CODE =
	/^[ \t>]*(`{3,}|~{3,})[^`\n]*\n[^]*?(?:^[ \t>]*\1[`~]* *$|(?![^]))|(?<![`\\])(`+)(?!`)(?:.|\n(?!\n)){1,1000}?(?<!`)\2(?!`)|\{%-?\s*raw\s*-?%\}[^]*?\{%-?\s*endraw\s*-?%\}/gm;
const INCLUDE =
	/\{%-?\s*include(?:_relative)?\s+["']?([^\s"']+)[^%]*%\}|\[!INCLUDE ?\[[^\]]*\]\(([^)]+)\)\]/gi;
const TABLE =
	/^(?=.*\|)(.*)\n( *\|? *:?-+:? *\|[-:| ]*)\n((?:(?=.*\|).*(?:\n|$))+)/gm;

const PICTURE =
	/(?<!\\)!\[([^\]\n]*)\](?:\((?:[^()\n]|\([^()\n]*\))*\)|\[[^\]\n]*\])/;

/** What MarkdownExport.php puts under the title. */
const EXPORTED = '<!-- exported by Editor Guidelines -->';

// Unicode keeps these code points for a program's own use.
const SET_ASIDE = /\uFDD0(\d+)\uFDD1/g;
const LESS_THAN = '\uFDD2';

/** Whether a paragraph's lines are entries, one to a line, and not a text that was wrapped. */
function isLineByLine( text: string ): boolean {
	const lines = text.split( '\n' );
	return (
		lines.every( ( line ) =>
			/→|->|=>|^\s*(\*\*|__|[•✅❌✓✗])/u.test( line )
		) ||
		( lines.length > 2 &&
			lines.every( ( line ) => line.length < 40 ) &&
			! /[.!?]$/.test( text ) )
	);
}

const marked = new Marked( {
	tokenizer: {
		// GitHub strikes through between single tildes too, which would damage "~5 to ~10".
		del: ( source ) => ( source.startsWith( '~~' ) ? false : undefined ),
		// A bare address stays as it was written.
		url: () => undefined,
	},
	renderer: {
		checkbox: ( { checked } ) => ( checked ? '☑ ' : '☐ ' ),
		paragraph( { text, tokens }: { text: string; tokens: Token[] } ) {
			const html = this.parser.parseInline( tokens );
			return `<p>${
				isLineByLine( text )
					? html.replace( /(?<!<br>)\n/g, '<br>' )
					: html
			}</p>`;
		},
	},
} );

/** Markdown drops the cells that a table's first row has no heading for. */
function widenTables( text: string ): string {
	const inner = ( row: string ) =>
		row.trim().replace( /^\||(?<!\\)\|$/g, '' );
	const width = ( row: string ) => inner( row ).split( /(?<!\\)\|/ ).length;
	return text.replace(
		TABLE,
		( table, head: string, rule: string, body: string ) => {
			const most = [ head, ...body.split( '\n' ) ]
				.map( width )
				.reduce( ( a, b ) => Math.max( a, b ) );
			return most === width( head ) && most === width( rule )
				? table
				: `|${ inner( head ) }${ ' |'.repeat(
						most - width( head ) + 1
				  ) }\n|${ '-|'.repeat( most ) }\n${ body }`;
		}
	);
}

function withIncludes( text: string, from: string, job: Job ): string {
	return text.replace( INCLUDE, ( tag, liquid?: string, docfx?: string ) => {
		const name = normalize( liquid ?? docfx ?? '' );
		const beside = normalize( `${ folderOf( from ) }${ liquid ?? docfx }` );
		const [ path, bytes ] =
			[ ...job.partials ].find(
				( [ partial ] ) =>
					partial === beside ||
					partial.endsWith( `includes/${ name }` )
			) ?? [];
		if ( ! path || ! bytes ) {
			return tag;
		}
		job.notes.passed.delete( path );
		return splitFrontMatter( decode( { path, bytes }, job ) ).body;
	} );
}

function toHtml( source: string, data: FrontMatter ): string {
	const code: string[] = [];
	const prose = source
		.replace( /[\uFDD0-\uFDD2]/g, '' )
		.replace(
			/\{%-?\s*(?:highlight +(\w+)[^%]*|endhighlight\s*-?)%\}/g,
			'```$1'
		)
		.replace( CODE, ( found ) => {
			const text = found.replace( /\{%-?\s*(end)?raw\s*-?%\}/g, '' );
			return `\uFDD0${ code.push( text ) - 1 }\uFDD1`;
		} )
		// marked would take a lone "<" for the start of a tag, and miss the emphasis after it.
		.replace( /(?<!\\|\]\(|\{\{)<(?![\w/!?])/g, LESS_THAN )
		// A comment that is never closed would hide the rest of the page.
		.replace( /<!--[^]*?(-->|$)/g, ( comment, end ) =>
			end ? '' : comment.replaceAll( '<!--', `${ LESS_THAN }!--` )
		);
	const markdown = sortTags( withoutSiteSyntax( prose, data ), ( tag ) =>
		tag.replace( '<', LESS_THAN )
	).replace( SET_ASIDE, ( _, index ) => code[ index ] );
	return marked
		.parse( widenTables( markdown ), { async: false } )
		.replaceAll( LESS_THAN, '&lt;' );
}

function withoutPictures( text: string, job: Job ): string {
	// Code is matched too, so that a picture's syntax can be shown in it.
	const pattern = new RegExp(
		`${ CODE.source }|\\[${ PICTURE.source }\\]\\([^)\\n]*\\)|${ PICTURE.source }`,
		'gm'
	);
	return text.replace(
		pattern,
		( found, _fence, _ticks, linked, alt = linked ) => {
			if ( alt === undefined ) {
				return found;
			}
			job.pictures.push( alt );
			return '';
		}
	);
}

/** A file that is `alone` and has no front matter is the server's to read, so its text is left as it is. */
export function readMarkdown(
	file: InputFile,
	job: Job,
	alone: boolean
): SourcePage {
	const { path } = file;
	const { data, body, ...place } = splitFrontMatter( decode( file, job ) );
	if ( alone && ! data && ! /\.mdx$/i.test( path ) ) {
		return {
			path,
			markdown: body.includes( EXPORTED )
				? body
				: withoutPictures( body, job ),
		};
	}
	const { subtitle, lead, intro, description, ...more } = data ?? {};
	if (
		( more.redirect_to ?? more.redirect ?? more.redirect_url ) &&
		body.length < 300
	) {
		return { path, markdown: '' };
	}
	// A site's template shows these above the text.
	const opening = [
		subtitle,
		lead,
		intro,
		! body.trim() && description,
	].flatMap( ( value ) => textIn( value ) ?? [] );
	const root = parseFragment(
		toHtml(
			[ ...opening, withIncludes( body, path, job ) ].join( '\n\n' ),
			data ?? {}
		)
	);
	return {
		...place,
		path,
		links: linksInLists( root ),
		markdown: toMarkdown( fromHtml( root, job.pictures ) ),
	};
}
