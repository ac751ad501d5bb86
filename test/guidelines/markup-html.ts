import { toPassages } from '../../src/guidelines/markup/passages';

function write( node ) {
	if ( typeof node === 'string' ) {
		return node
			.replaceAll( '&', '&amp;' )
			.replaceAll( '<', '&lt;' )
			.replaceAll( '>', '&gt;' );
	}
	const tag =
		node.tag === 'h' ? `h${ Math.min( 6, 3 + node.depth ) }` : node.tag;
	const attributes = Object.entries( {
		href: node.href,
		start: node.start,
		style: node.align && `text-align:${ node.align }`,
	} )
		.filter( ( [ , value ] ) => value !== undefined )
		.map(
			( [ name, value ] ) =>
				` ${ name }="${ String( value )
					.replaceAll( '"', '' )
					.replaceAll( '>', '' ) }"`
		)
		.join( '' );
	return [ 'br', 'hr' ].includes( tag )
		? `<${ tag }>`
		: `<${ tag }${ attributes }>${ node.children
				.map( write )
				.join( '' ) }</${ tag }>`;
}

/** A guideline in the form of the vectors, which PHP is held to as well. */
export const toHtml = ( text ) => toPassages( text ).map( write ).join( '' );

/** Texts of 100,000 characters that a pattern would give up on, or a careless reader take minutes over. */
export const TANGLES = [
	'*a ',
	'**a',
	'[',
	'[](',
	'[a](b "',
	'> ',
	'- ',
	'` ``',
	' ',
	'_a *b ',
	'http://a(',
	'https://a.',
	'|-\n',
	'#',
	'\\',
	'- a\n  ',
].map( ( piece ) => `${ piece.repeat( 100_000 / piece.length ) } end` );
