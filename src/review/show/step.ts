/** Goes from finding to finding. */
import { speak } from '@wordpress/a11y';
import { select } from '@wordpress/data';
import { __ } from '@wordpress/i18n';
import { store } from '../../store';
import type { Registry } from '../../store/block-types';
import type { OpenFinding } from '../../store/types';
import { canvasDocument, elementOf, isInCanvas, rangeOf } from '../canvas';
import { live } from '../run/live';
import { whenChecked } from '../run/live-check';
import { setCard } from './open-card';
import { isBlockSetting } from './post-controls';
import { reveal, showCard } from './reveal';

/** Those in the canvas as they stand there, and then the rest. */
export function inTurn(): OpenFinding[] {
	const findings: OpenFinding[] = select( store ).getOpenFindings();
	return [
		...findings.filter( isInCanvas ),
		...findings.filter( ( item ) => ! isInCanvas( item ) ),
	];
}

/** The selection or, if a block was chosen in another way, the start of that block. */
function caret(): Range | undefined {
	const canvas = canvasDocument();
	const selection = canvas.getSelection();
	const range = selection?.rangeCount ? selection.getRangeAt( 0 ) : undefined;
	const block = canvas.getElementById(
		`block-${ select( 'core/block-editor' ).getSelectedBlockClientId() }`
	);
	if ( ! block || ( range && block.contains( range.startContainer ) ) ) {
		return range;
	}
	const start = canvas.createRange();
	start.setStartBefore( block );
	return start;
}

/** Below zero for a finding before the caret, and zero for the one that is selected. One that the caret is in is yet to come. */
function side( item: OpenFinding, from: Range ): number {
	const located = live.state.open.get( item.id );
	const element = located && elementOf( located );
	if ( ! located || ! element ) {
		return isInCanvas( item ) ? -1 : 1;
	}
	const words =
		element.contains( from.startContainer ) && rangeOf( located, element );
	if ( ! words ) {
		return from.comparePoint( element, 0 ) < 0 ? -1 : 1;
	}
	if ( from.collapsed ) {
		return from.comparePoint( words.endContainer, words.endOffset ) < 0
			? -1
			: 1;
	}
	const order = words.compareBoundaryPoints( words.START_TO_START, from );
	return String( words ) === String( from ) &&
		from.intersectsNode( words.startContainer ) &&
		! order
		? 0
		: order || 1;
}

/** Round the end of the post to its start. */
function neighbour( by: 1 | -1 ): OpenFinding | undefined {
	const findings = inTurn();
	let place = findings.findIndex(
		( { id } ) =>
			live.state.card?.by !== 'hover' && id === live.state.card?.id
	);
	if ( place >= 0 ) {
		place += by;
	} else {
		const from = caret();
		const least = by > 0 ? 1 : 0;
		place = from
			? findings.findIndex( ( item ) => side( item, from ) >= least )
			: 0;
		place = ( place < 0 ? findings.length : place ) - ( by > 0 ? 0 : 1 );
	}
	if ( ! findings.length ) {
		speak( __( 'The checks found nothing.', 'editor-guidelines' ) );
	}
	return findings.at( place % findings.length );
}

/** For the shortcuts. A card that is open without the focus gets it first. */
export function step( registry: Registry, by: 1 | -1 ): void {
	if ( by > 0 && live.state.card?.by === 'click' ) {
		setCard( { ...live.state.card, by: 'keyboard' } );
		return;
	}
	move( registry, by, 'keyboard' );
}

export function move(
	registry: Registry,
	by: 1 | -1,
	how: 'click' | 'keyboard'
): void {
	whenChecked( () => {
		const next = neighbour( by );
		if ( next ) {
			showCard( registry, next, { by: how } );
		}
	} );
}

/** For the command, which selects the words. */
export function revealNext( registry: Registry ): void {
	whenChecked( () => {
		const next = neighbour( 1 );
		if ( next ) {
			reveal( registry, next );
		}
	} );
}

function revealFirstRequired(
	registry: Registry,
	by: 'click' | 'keyboard'
): boolean {
	const first = inTurn().find(
		( { finding } ) => finding.level === 'required'
	);
	if (
		first &&
		by === 'keyboard' &&
		isInCanvas( first ) &&
		! isBlockSetting( first.finding )
	) {
		showCard( registry, first, { by } );
	} else if ( first ) {
		reveal( registry, first );
	}
	return !! first;
}

/** Gives true unless the editor knows of none. */
export const revealRequired = (
	registry: Registry,
	by: 'click' | 'keyboard'
) => whenChecked( () => revealFirstRequired( registry, by ) );
