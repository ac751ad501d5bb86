/** Gives the engine the editor's blocks as they would be saved. */
import { getSaveContent } from '@wordpress/blocks';
import type { Block } from '@wordpress/blocks';
import type { Engine, PlacedBlock } from '../checks/engine';
import { examineSaved } from '../checks/saved-content';
import { definitionsOf } from '../store/block-types';

/** Custom HTML keeps its markup in parts, around any inner blocks. */
export const htmlParts = (
	block: Block
): Array< string | null > | undefined =>
	block.name === 'core/html'
		? ( block as { innerContent?: Array< string | null > } ).innerContent
		: undefined;

/** The editor saves a block that it does not know or finds invalid as it came. */
export const isKeptAsSaved = ( block: Block ): boolean =>
	block.name === 'core/missing' || ! block.isValid;

/** Those of a missing block are in its own markup. */
const innerOf = ( block: Block ): Block[] =>
	block.name === 'core/missing' ? [] : block.innerBlocks;

function ownMarkup( block: Block ): string {
	try {
		return (
			htmlParts( block )?.join( '' ) ??
			( block.isValid
				? getSaveContent( block.name, block.attributes )
				: block.originalContent ?? '' )
		);
	} catch {
		return block.originalContent ?? '';
	}
}

export class BlockReader {
	/** The editor replaces a block's object when it changes, so a keystroke misses this for one block and its parents. */
	private known = new WeakMap< Block, PlacedBlock[] >();

	constructor( public engine: Engine ) {}

	/** Undefined if time ran out. What was examined by then is kept for the next call. */
	read( blocks: Block[], deadline: number ): PlacedBlock[] | undefined {
		const examineAll = ( siblings: Block[] ): boolean =>
			siblings.every(
				( block ) =>
					( this.known.has( block ) ||
						( window.performance.now() <= deadline &&
							this.examine( block ) ) ) &&
					examineAll( innerOf( block ) )
			);
		const placed: PlacedBlock[] = [];
		const place = ( siblings: Block[], parent: number[] ): void =>
			siblings.forEach( ( block, index ) => {
				const path = [ ...parent, index ];
				for ( const { examined, path: inner } of this.examine(
					block
				) ) {
					placed.push( {
						examined,
						path:
							inner.length > 1
								? [ ...path, ...inner.slice( 1 ) ]
								: path,
						clientId: block.clientId,
					} );
				}
				place( innerOf( block ), path );
			} );
		if ( ! examineAll( blocks ) ) {
			return undefined;
		}
		place( blocks, [] );
		return placed;
	}

	private examine( block: Block ): PlacedBlock[] {
		const { name, attributes } = block;
		const placed =
			this.known.get( block ) ??
			( name === 'core/missing'
				? examineSaved(
						this.engine,
						String( attributes.originalContent ),
						definitionsOf
				  )
				: [
						{
							examined: this.engine.examine( {
								name,
								attributes,
								html: ownMarkup( block ),
								definitions: definitionsOf( name ),
							} ),
							path: [ 0 ],
						},
				  ] );
		this.known.set( block, placed );
		return placed;
	}
}
