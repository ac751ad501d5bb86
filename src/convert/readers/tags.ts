/** Tells the HTML in a Markdown page from the tags that its prose is about. */
import { wordsIn } from './site-syntax';

const MARKUP =
	/^(a|abbr|b|big|cite|code|del|dfn|em|font|i|ins|kbd|mark|nobr|q|s|samp|small|span|strike|strong|sub|sup|time|tt|u|var|p|div|center|blockquote|pre|ul|ol|li|dl|dt|dd|table|caption|colgroup|thead|tbody|tfoot|tr|td|th|picture)$/;
/** These are markup only at the start of a line, or straight after other markup. */
const STRUCTURE =
	/^(h[1-6]|section|article|aside|header|footer|main|nav|details|summary|figure|figcaption|script|style|iframe|video|audio|svg|button|form|label|noscript)$/;
const VOID = /^(br|hr|wbr|img|col|source|input|link|meta)$/;
const NEED_NO_END = /^(p|div|li|dt|dd|tr|td|th|thead|tbody|ul|ol)$/;

const TAG =
	/(?<!\\|\]\()<(\/?)([a-z][\w.-]*)((?:\s(?:"[^"<]*"|[^<>]){0,2000}?)?\/?)>/gi;

/** `keep` sets a tag aside, to come back as text. */
export function sortTags( text: string, keep: ( tag: string ) => string ) {
	const tags = [ ...text.matchAll( TAG ) ];
	const verdicts = new Map< number, 'markup' | 'component' >();
	const open = new Map< string, RegExpExecArray[] >();
	const startsLine = ( { index }: RegExpExecArray ) =>
		/(^|[\n>|])[ \t]*$/.test(
			text.slice( Math.max( index - 80, 0 ), index )
		);
	const inContainer = () =>
		[ 'ul', 'ol', 'dl', 'table' ].some(
			( name ) => open.get( name )?.some( startsLine )
		);

	for ( const tag of tags ) {
		const { 0: whole, 1: slash, 2: written, 3: rest, index } = tag;
		const name = written.toLowerCase();
		const after = text.slice(
			index + whole.length,
			index + whole.length + 12
		);
		if ( ! slash && /^ (tag|element)s?\b/.test( after ) ) {
			continue;
		}
		const isHtml = MARKUP.test( name ) || STRUCTURE.test( name );
		const verdict =
			isHtml && ! /^[A-Z][a-z]/.test( written ) ? 'markup' : 'component';
		if ( VOID.test( name ) ) {
			if ( /^(br|hr|wbr)$/.test( name ) || rest.includes( '=' ) ) {
				verdicts.set( index, 'markup' );
			}
		} else if ( slash ) {
			const opener = open.get( name )?.pop();
			if (
				opener &&
				( MARKUP.test( name ) ||
					startsLine( opener ) ||
					/^[A-Z]/.test( written ) )
			) {
				verdicts.set( opener.index, verdict ).set( index, verdict );
			} else if ( ! opener && isHtml && startsLine( tag ) ) {
				verdicts.set( index, verdict );
			}
		} else if ( rest.endsWith( '/' ) ) {
			verdicts.set( index, 'component' );
		} else {
			open
				.set( name, open.get( name ) ?? [] )
				.get( name )
				?.push( tag );
			if (
				( NEED_NO_END.test( name ) &&
					( startsLine( tag ) || inContainer() ) ) ||
				( name === 'a' && /\b(id|name)=/.test( rest ) )
			) {
				verdicts.set( index, 'markup' );
			}
		}
	}

	return (
		text
			.replace(
				TAG,
				( tag, _slash, _name, rest: string, index: number ) => {
					const verdict = verdicts.get( index );
					if ( verdict === 'component' ) {
						return wordsIn( rest );
					}
					return verdict ? tag : keep( tag );
				}
			)
			// After a blank line, a table's indented rows would be read as code.
			.replace( /<table\b[^]*?<\/table>/gi, ( table ) =>
				table.replace( /^[ \t]+(?=<)/gm, '' )
			)
			// Markdown straight after a wrapper would be read as HTML.
			.replace(
				/^( {0,3}<\/?(?:div|section|aside|details|summary|figure|center|br)\b.*>) *\n(?= {0,3}[^\s<])/gim,
				'$1\n\n'
			)
	);
}
