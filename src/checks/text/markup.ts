/** Reads a block's own markup as the text that a reader sees. Mirrors Markup.php. */
import { ENTITY, attributeOf, decode, matches } from './element';
import type { Element } from './element';
import { LINE_BREAK, MASK, SPACE, isBlank } from './words';

/** Start and end in the text, start and end in the markup, and how formatted it is. */
export type Piece = [ number, number, number, number, number ];

/** The text of one paragraph, cell or caption. */
export interface Run {
	/** The element that it is directly in. */
	tag: string;
	/** Whether it is in a `blockquote`. */
	isQuoted?: boolean;
	/** Entities decoded, and spaces as they were. */
	text: string;
	/** As long as the text, with what does not count masked. */
	prose: string;
	pieces: Piece[];
	/** Where each link and format starts and ends in the text. */
	formats: Array< [ number, number ] >;
}

export interface Markup {
	runs: Run[];
	elements: Element[];
}

const TOKEN = `${
	/<!--.*?(?:-->|$)|<(?:script|style|textarea)\b.*?(?:<\/(?:script|style|textarea)>|$)|<[!?][^>]*>?|<(\/?)([a-z][^\t-\r />]*)((?:[^>=]+|=[\t-\r ]*(?:"[^"]*"|'[^']*')?)*)>?/
		.source
}|${ ENTITY.source }`;
const BLOCK_TOKEN = new RegExp( TOKEN, 'gis' );
const CLASSIC_TOKEN = new RegExp( `${ TOKEN }|\\n[\\t\\r ]*\\n`, 'gis' );

const NOT_URL = `${ SPACE }${ MASK }"“”<>、。，！？）`;
const URL_REST = `[^${ NOT_URL }]*[^${ NOT_URL }.,;:!?)'’]`;
const isVerse = ( element: Element ): boolean =>
	element.tag === 'pre' && !! matches( element, '.wp-block-verse' );

/** Shortcodes, URLs, e-mail addresses and bare domains. */
const NOT_PROSE = new RegExp(
	'\\[/?[a-z][a-z\\d_-]*(?: [^[\\]="]*[="][^[\\]]*| ?/)?\\]' +
		`|(?<![a-z\\d_.+-])(?:(?:https?://|www\\.)${ URL_REST }|[a-z\\d_.+-]+@[a-z\\d-]+(?:\\.[a-z\\d-]+){1,8}` +
		`|(?:[a-z\\d-]+\\.){1,8}(?:com|org|net|edu|gov|info|io|co|uk|de|fr|eu|dev|app|blog)(?![a-z\\d])(?:/${ URL_REST })?)`,
	'giu'
);

/** A raised number, letter or sign after a sentence's last mark refers to a footnote. */
const BEFORE_NOTE = new RegExp(
	`[.!?…。।॥։።\\u037E"”“’»«${ MASK }]$|[.!?][)'‘]$`
);
const NOTE = /(?:<[a-z][^<>]*>){0,3}[[(]?(?:[\d*†‡]|[a-z]{1,3}[\])<])/y;

function isNoteAt( html: string, offset: number, lead: string ): boolean {
	NOTE.lastIndex = offset;
	return NOTE.test( html ) && BEFORE_NOTE.test( lead.slice( -2 ) );
}

const setOf = ( tags: string ): Set< string > => new Set( tags.split( ' ' ) );
const INLINE = setOf(
	'a abbr b bdi bdo big cite code data del dfn em font i img ins kbd mark math q rb rp rt ruby s samp small span strike strong sub sup svg time tt u var wbr'
);
const VOID = setOf(
	'area base br col embed hr img input link meta source track wbr'
);
const MASKED = setOf(
	'code pre kbd samp svg math rp rt template noscript iframe object select'
);

const mask = ( text: string ): string => MASK.repeat( text.length );
const weigh = ( tag: string ): number => +INLINE.has( tag ) + +( tag === 'a' );

/**
 * Text in `maskedSelectors` does not count. In classic content, line breaks and blank lines show.
 */
export function readMarkup(
	html: string,
	maskedSelectors: string[] = [],
	isClassic = false
): Markup {
	const runs: Run[] = [];
	const elements: Element[] = [];
	/** By tag: the element, the amount of text before it, and whether it masks. */
	const opened = new Map< string, Array< [ Element, number, boolean ] > >();
	let run: Run = { tag: '', text: '', prose: '', pieces: [], formats: [] };
	let [ cursor, masks, formats, verses, textCount, linkEnd ] = [
		0, 0, 0, 0, 0, -1,
	];

	function add( text: string, from?: number, to = 0 ): void {
		if ( from !== undefined ) {
			run.pieces.push( [
				run.text.length,
				run.text.length + text.length,
				from,
				to,
				formats,
			] );
		}
		run.isQuoted = !! opened.get( 'blockquote' )?.length;
		run.text += text;
		run.prose += masks ? mask( text ) : text;
		textCount += +! isBlank( text );
	}

	function addSource( until: number ): void {
		const text = html.slice( cursor, until );
		if ( text ) {
			add(
				isClassic || verses
					? text.replaceAll( '\n', LINE_BREAK )
					: text,
				cursor,
				until
			);
		}
	}

	// A run with nothing in it is not kept, so that the white space between tags changes no run's number.
	function endRun( tag = '' ): void {
		if ( /[^\t-\r ]/.test( run.text ) ) {
			runs.push( {
				...run,
				prose: run.prose.replace( NOT_PROSE, mask ),
			} );
		}
		run = { tag, text: '', prose: '', pieces: [], formats: [] };
	}

	function open( tag: string, source: string, offset: number ): void {
		if ( ! INLINE.has( tag ) ) {
			endRun( tag );
		} else if ( tag === 'a' && offset === linkEnd ) {
			// Links that touch, like a file's name and its button, are not one word.
			add( LINE_BREAK );
		}
		const element = {
			tag,
			source,
			run: runs.length,
			start: run.text.length,
			isMasked: masks > 0,
			afterName: offset + 1 + tag.length,
			innerFrom: cursor,
		};
		elements.push( element );
		if ( tag === 'img' ) {
			add( MASK );
		}
		if ( VOID.has( tag ) || source.endsWith( '/' ) ) {
			return;
		}
		const isMask =
			( MASKED.has( tag ) && ! isVerse( element ) ) ||
			( tag === 'sup' && isNoteAt( html, cursor, run.prose ) ) ||
			attributeOf( element, 'data-fn' ) !== undefined ||
			attributeOf( element, 'aria-hidden' ) === 'true' ||
			maskedSelectors.some(
				( selector ) => matches( element, selector ) !== false
			);
		const stack = opened.get( tag ) ?? [];
		stack.push( [ element, textCount, isMask ] );
		opened.set( tag, stack );
		masks += +isMask;
		verses += +isVerse( element );
		formats += weigh( tag );
	}

	function close( tag: string, offset: number ): void {
		const [ element, countBefore = 0, isMask ] =
			opened.get( tag )?.pop() ?? [];
		if ( element ) {
			element.hasText = textCount > countBefore;
			element.end =
				runs.length === element.run ? run.text.length : undefined;
			element.innerTo = offset;
			if ( element.end && INLINE.has( tag ) ) {
				run.formats.push( [ element.start, element.end ] );
			}
			masks -= Number( isMask );
			verses -= +isVerse( element );
			formats -= weigh( tag );
		}
		if ( tag === 'a' ) {
			linkEnd = cursor;
		} else if ( ! INLINE.has( tag ) ) {
			endRun();
		}
	}

	for ( const token of html.matchAll(
		isClassic ? CLASSIC_TOKEN : BLOCK_TOKEN
	) ) {
		const [ source, slash, name, rest ] = token;
		const tag = name?.toLowerCase();
		addSource( token.index );
		cursor = token.index + source.length;
		if ( source[ 0 ] === '&' ) {
			add( decode( source ), token.index, cursor );
		} else if ( source[ 0 ] === '\n' ) {
			endRun();
		} else if ( tag === 'br' ) {
			add( LINE_BREAK );
		} else if ( slash ) {
			close( tag, token.index );
		} else if ( tag ) {
			open( tag, rest, token.index );
		}
	}
	addSource( html.length );
	endRun();
	return { runs, elements };
}

const byRun = new WeakMap< Element[], Element[][] >();

/** Those that open in a run. */
export function elementsIn( { elements }: Markup, run: number ): Element[] {
	let known = byRun.get( elements );
	if ( ! known ) {
		known = [];
		for ( const element of elements ) {
			( known[ element.run ] ??= [] ).push( element );
		}
		byRun.set( elements, known );
	}
	return known[ run ] ?? [];
}
