/** Finds a finding's words in the canvas, whose markup is not the markup that is saved. */
import { select } from '@wordpress/data';
import type { Located } from '../checks/finding';
import { MASK } from '../checks/text/words';
import { blockOfThisPost, postBlocks } from '../store/post-blocks';

import type { OpenFinding } from '../store/types';

export type CanvasWindow = Window & typeof globalThis;

export function canvasDocument(): Document {
	return (
		document.querySelector< HTMLIFrameElement >(
			'iframe[name="editor-canvas"]'
		)?.contentDocument ?? document
	);
}

const FIELD_BLOCKS: Record< string, string | undefined > = {
	footnotes: 'core/footnotes',
	featured_image: 'core/post-featured-image',
};

/** The client ID of the block that draws it. */
export function shownIn( {
	clientId,
	finding,
	subject,
}: Located ): string | undefined {
	if ( ! subject?.pattern ) {
		const name = FIELD_BLOCKS[ finding.field ?? '' ];
		return name ? blockOfThisPost( select, name ) : clientId;
	}
	const [ top, ...inner ] = finding.path;
	const { getBlockOrder } = select( 'core/block-editor' );
	return (
		inner.reduce< string | undefined >(
			( parent, index ) => parent && getBlockOrder( parent )[ index ],
			postBlocks( select )[ top ]?.clientId
		) ?? clientId
	);
}

/** False for one in the post's settings, or about the post as a whole. */
export const isInCanvas = ( {
	shownIn: block,
	finding,
}: OpenFinding ): boolean =>
	finding.field === 'title' ||
	( !! block && finding.field !== 'featured_image' );

export function elementOf(
	located: Located,
	canvas = canvasDocument()
): HTMLElement | null {
	const { field, footnote } = located.finding;
	if ( field === 'title' ) {
		return canvas.querySelector( '.editor-post-title' );
	}
	const block = canvas.getElementById( `block-${ shownIn( located ) }` );
	return block && footnote
		? block.querySelector( `#${ window.CSS.escape( footnote ) }` )
		: block;
}

// Spaces differ between the two, and the editor pads with U+FEFF.
const UNCOUNTED = new RegExp( `[\\s\\u200B${ MASK }]`, 'g' );
const squeeze = ( text: string ): string => text.replace( UNCOUNTED, '' );

const OWNER = '[data-block], .editor-post-title';

/** A paragraph, cell or label that can be typed in. */
interface Field {
	nodes: Text[];
	text: string;
}

function ownFields( element: HTMLElement ): Field[] {
	const fields = new Map< Element, Field >();
	const owner = element.closest( OWNER );
	const walker = element.ownerDocument.createTreeWalker(
		element,
		window.NodeFilter.SHOW_TEXT
	);
	while ( walker.nextNode() ) {
		const node = walker.currentNode as Text;
		const editable = node.parentElement?.closest( '.rich-text' );
		if ( editable && node.parentElement?.closest( OWNER ) === owner ) {
			const field = fields.get( editable ) ?? { nodes: [], text: '' };
			field.nodes.push( node );
			field.text += squeeze( node.data );
			fields.set( editable, field );
		}
	}
	return [ ...fields.values() ];
}

/** The fields that show a run, and all that is saved for them before it. A block may hide a label, or put it elsewhere. */
function pair(
	fields: Field[],
	runs: string[],
	run: number
): [ Field[], string[] ] {
	const earlier = runs.slice( 0, run );
	const twins = fields.filter( ( { text } ) => text === runs[ run ] );
	if ( twins.length ) {
		return [ twins, earlier.filter( ( text ) => text === runs[ run ] ) ];
	}
	const [ saved, shown ] = [
		new Set( runs ),
		new Set( fields.map( ( { text } ) => text ) ),
	];
	return [
		fields.filter( ( { text } ) => ! saved.has( text ) ),
		earlier.filter( ( text ) => ! shown.has( text ) ),
	];
}

/** The place of the nth character that counts. */
function pointAt( nodes: Text[], nth: number ): [ Text, number ] | undefined {
	for ( const node of nodes ) {
		const size = squeeze( node.data ).length;
		if ( nth < size ) {
			return [
				node,
				node.data
					.split( '' )
					.findIndex( ( unit ) => squeeze( unit ) && ! nth-- ),
			];
		}
		nth -= size;
	}
	return undefined;
}

/** The nth time that its words occur in the saved markup is the nth time that they occur in the canvas. */
export function rangeOf(
	located: Located,
	element = elementOf( located )
): Range | undefined {
	const { subject, hit } = located;
	if ( ! element || ! subject || hit.run === undefined ) {
		return undefined;
	}
	const texts = subject.runs.map( ( { text } ) => text );
	const words = squeeze(
		texts[ hit.run ]?.slice( hit.start, hit.end ) ?? ''
	);
	if ( ! words ) {
		return undefined;
	}
	const [ fields, earlier ] = pair(
		ownFields( element ),
		texts.map( squeeze ),
		hit.run
	);
	const saved =
		earlier.join( '' ) + squeeze( texts[ hit.run ].slice( 0, hit.end ) );
	const shown = fields.map( ( { text } ) => text ).join( '' );

	let start = -1;
	for (
		let at = saved.indexOf( words );
		at >= 0;
		at = saved.indexOf( words, at + 1 )
	) {
		start = shown.indexOf( words, start + 1 );
		if ( start < 0 ) {
			return undefined;
		}
	}
	const nodes = fields.flatMap( ( field ) => field.nodes );
	const [ first, last ] = [
		pointAt( nodes, start ),
		pointAt( nodes, start + words.length - 1 ),
	];
	if ( ! first || ! last ) {
		return undefined;
	}
	const range = element.ownerDocument.createRange();
	range.setStart( ...first );
	range.setEnd( last[ 0 ], last[ 1 ] + 1 );
	return range;
}
