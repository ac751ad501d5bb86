/** Finds a finding's words in the canvas, whose markup is not the markup that is saved. */
import type { Located } from '../checks/finding';
import { MASK } from '../checks/text/words';

export function canvasDocument(): Document {
	return (
		document.querySelector< HTMLIFrameElement >(
			'iframe[name="editor-canvas"]'
		)?.contentDocument ?? document
	);
}

export function elementOf(
	{ clientId, finding }: Located,
	canvas = canvasDocument()
): HTMLElement | null {
	return finding.field === 'title'
		? canvas.querySelector( '.editor-post-title' )
		: canvas.getElementById( `block-${ clientId }` );
}

// Spaces differ between the two, and the editor pads with U+FEFF.
const UNCOUNTED = new RegExp( `[\\s\\u200B${ MASK }]`, 'g' );
const squeeze = ( text: string ): string => text.replace( UNCOUNTED, '' );

function ownTextNodes( element: HTMLElement ): Text[] {
	const nodes: Text[] = [];
	const walker = element.ownerDocument.createTreeWalker(
		element,
		window.NodeFilter.SHOW_TEXT
	);
	while ( walker.nextNode() ) {
		const parent = walker.currentNode.parentElement;
		if (
			parent?.closest( '[data-block], .editor-post-title' ) === element &&
			parent.closest( '.rich-text' )
		) {
			nodes.push( walker.currentNode as Text );
		}
	}
	return nodes;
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
	const saved = squeeze(
		texts.slice( 0, hit.run ).join( '' ) +
			texts[ hit.run ].slice( 0, hit.end )
	);
	const nodes = ownTextNodes( element );
	const shown = squeeze( nodes.map( ( { data } ) => data ).join( '' ) );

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
