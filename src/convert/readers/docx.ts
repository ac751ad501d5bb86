import { __ } from '@wordpress/i18n';
import { zipSync } from 'fflate';
import { parseFragment } from 'parse5';
import { fromHtml } from '../document/from-html';
import { withStructure } from '../document/headings';
import { toMarkdown } from '../document/to-markdown';
import type { Job, SourcePage } from '../types';
import type { ZipEntry } from '../zip';

/** The part of mammoth's document model that is adjusted. */
interface Part {
	type: string;
	children?: Part[];
	styleId?: string | null;
	styleName?: string | null;
	numbering?: { isOrdered: boolean; level: string } | null;
	fontSize?: number | null;
	isBold?: boolean;
	isItalic?: boolean;
}

const STYLE_MAP = [
	"p[style-name='Title'] => p.title:fresh",
	...[ 'Quote', 'Intense Quote', 'Block Text', 'Quotations' ].map(
		( name ) => `p[style-name='${ name }'] => blockquote > p:fresh`
	),
	...[ 'Source Code', 'HTML Preformatted', 'Preformatted Text' ].map(
		( name ) => `p[style-name='${ name }'] => pre:separator('\\n')`
	),
	"r[style-name='Verbatim Char'] => code",
	"r[style-name='HTML Code'] => code",
	// The table of contents only repeats the headings, with page numbers.
	"p[style-name^='toc '] => !",
	// mammoth drops font sizes, which are all that some documents have for headings.
	...Array.from(
		{ length: 72 },
		( _, at ) =>
			`r.size${ at + 1 } => span[style='font-size:${ at + 1 }pt']`
	),
];

/** The heading level of each style that has one, as a house template calls its headings what it likes. */
function headingStyles( xml: string ): Map< string, number > {
	const value = ( style: string, tag: string ) =>
		new RegExp( `<w:${ tag } w:val="([^"]*)"` ).exec( style )?.[ 1 ];
	const styles = new Map(
		xml
			.split( '<w:style ' )
			.map( ( style ) => [
				/w:styleId="([^"]*)"/.exec( style )?.[ 1 ],
				style,
			] )
	);
	const levels = new Map< string, number >();
	for ( const [ id, own ] of styles ) {
		let style = own;
		for ( let up = 0; up < 9 && ! value( style, 'outlineLvl' ); up++ ) {
			style = styles.get( value( style, 'basedOn' ) ?? '' ) ?? '';
		}
		const level = Number( value( style, 'outlineLvl' ) ) + 1;
		if (
			id &&
			level <= 6 &&
			! /title$/i.test( id.replace( /.{4,}title/i, '' ) )
		) {
			levels.set( id, level );
		}
	}
	return levels;
}

function adjust( part: Part, headings: Map< string, number > ): Part {
	const name = part.styleName ?? '';
	const adjusted = {
		...part,
		children: part.children?.map( ( child ) => adjust( child, headings ) ),
	};
	if ( part.type === 'run' ) {
		adjusted.isBold ||= /^(strong|intense)/i.test( name );
		adjusted.isItalic ||= /^(subtle |intense )?emphasis/i.test( name );
		if ( part.fontSize ) {
			adjusted.styleId = `size${ Math.round( part.fontSize ) }`;
		}
	} else if ( part.type === 'paragraph' ) {
		const level = headings.get( part.styleId ?? '' );
		const list = /^List (Bullet|Number) ?(\d?)$/i.exec( name );
		if ( level ) {
			adjusted.styleId = `Heading${ level }`;
		} else if ( list && ! Number( part.numbering?.level ) ) {
			// These styles nest by their indent, each as a list of its own.
			adjusted.numbering = {
				isOrdered: /number/i.test( list[ 1 ] ),
				level: String( Number( list[ 2 ] || 1 ) - 1 ),
			};
		}
	}
	return adjusted;
}

export async function readDocx(
	path: string,
	parts: ZipEntry[],
	job: Job
): Promise< SourcePage > {
	// mammoth unzips with no limit, so it gets only the text, already unpacked within ours.
	const xml = Object.fromEntries(
		parts
			.filter( ( part ) => /\.(xml|rels)$/i.test( part.path ) )
			.map( ( part ) => [ part.path, part.unpack() ] )
	);
	const zip = zipSync( xml, { level: 0 } );
	const headings = headingStyles(
		new TextDecoder().decode( xml[ 'word/styles.xml' ] )
	);
	const { default: mammoth } = await import(
		/* webpackChunkName: "convert-word" */ 'mammoth'
	);

	let html: string;
	try {
		( { value: html } = await mammoth.convertToHtml(
			// Its build for Node reads the first, and that for browsers the second.
			{ buffer: zip as Buffer, arrayBuffer: zip.buffer as ArrayBuffer },
			{
				styleMap: STYLE_MAP,
				includeEmbeddedStyleMap: false,
				externalFileAccess: false,
				convertImage: mammoth.images.imgElement( async () => ( {
					src: '',
				} ) ),
				transformDocument: ( document: Part ) =>
					adjust( document, headings ),
			}
		) );
	} catch {
		throw new Error(
			__(
				'The Word document is damaged. Open it in Word, and save it again as .docx.',
				'editor-guidelines'
			)
		);
	}
	const blocks = fromHtml( parseFragment( html ), job.pictures );
	return { path, markdown: toMarkdown( withStructure( blocks ) ) };
}
