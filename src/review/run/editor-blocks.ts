/** Gives the engine the editor's blocks as they would be saved. */
import { getSaveContent } from '@wordpress/blocks';
import type { Block } from '@wordpress/blocks';
import type { Engine, PlacedBlock } from '../../checks/engine';
import { QUOTE_BLOCKS } from '../../checks/quoted';
import {
	examinePattern,
	examineSaved,
	isHidden,
} from '../../checks/saved-content';
import type { Site } from '../../checks/saved-content';
import type { Steps } from '../../checks/steps';
import { definitionsOf } from '../../store/block-types';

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

/**
 * Those that are saved in the post as blocks. A missing block's are in its own markup. Those of a pattern, a template
 * part or a menu are stored elsewhere, though after an undo the editor lists them here.
 */
const innerOf = ( { name, attributes, innerBlocks }: Block ): Block[] =>
	[ 'core/missing', 'core/block', 'core/template-part' ].includes( name ) ||
	( name === 'core/navigation' && attributes.ref )
		? []
		: innerBlocks;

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

const isShown = ( { attributes }: Block ): boolean => ! isHidden( attributes );

interface Reading {
	isQuoted?: boolean;
	/** With paths that go on from the block's own. */
	placed: PlacedBlock[];
	/** For each thing that was asked of the site, whether the answer is still the same. */
	answers: Array< () => boolean >;
}

const holds = ( reading?: Reading ): reading is Reading =>
	!! reading?.answers.every( ( isSame ) => isSame() );

export class BlockReader {
	/** The editor replaces a block's object when it changes, so a keystroke misses this for one block and its parents. */
	private known = new WeakMap< Block, Reading >();

	/** Those of the last `read` that depend on the site. */
	private dependent: Reading[] = [];

	/** The block that time ran out on. */
	private begun?: {
		block: Block;
		isQuoted: boolean;
		steps: Steps< Reading >;
	};

	constructor(
		public engine: Engine,
		private site: Required< Site >
	) {}

	/** Whether a pattern or a binding has changed since the last `read`. */
	get isOutdated(): boolean {
		return ! this.dependent.every( holds );
	}

	/** Undefined if time ran out. What was examined by then is kept for the next call. */
	read( blocks: Block[], deadline: number ): PlacedBlock[] | undefined {
		const examineAll = ( siblings: Block[], inQuote = false ): boolean =>
			siblings.filter( isShown ).every( ( block ) => {
				const isQuoted = inQuote || QUOTE_BLOCKS.includes( block.name );
				const known = this.known.get( block );
				// A block that is dragged into a quotation stays the same object.
				if ( ! holds( known ) || known?.isQuoted !== isQuoted ) {
					const reading = this.goOn( block, isQuoted, deadline );
					if ( ! reading ) {
						return false;
					}
					this.known.set( block, { ...reading, isQuoted } );
				}
				return examineAll( innerOf( block ), isQuoted );
			} );
		const placed: PlacedBlock[] = [];
		const place = ( siblings: Block[], parent: number[] ): void =>
			siblings.forEach( ( block, index ) => {
				const reading = this.known.get( block );
				if ( ! reading ) {
					return;
				}
				const path = [ ...parent, index ];
				for ( const { examined, path: inner } of reading.placed ) {
					placed.push( {
						examined,
						path: inner.length ? [ ...path, ...inner ] : path,
						clientId: block.clientId,
					} );
				}
				if ( reading.answers.length ) {
					this.dependent.push( reading );
				}
				place( innerOf( block ), path );
			} );
		if ( ! examineAll( blocks ) ) {
			return undefined;
		}
		this.dependent = [];
		place( blocks, [] );
		return placed;
	}

	private goOn(
		block: Block,
		isQuoted: boolean,
		deadline: number
	): Reading | undefined {
		if ( this.begun?.block !== block || this.begun.isQuoted !== isQuoted ) {
			this.begun = {
				block,
				isQuoted,
				steps: this.examine( block, isQuoted ),
			};
		}
		while ( window.performance.now() <= deadline ) {
			const step = this.begun.steps.next();
			if ( step.done ) {
				this.begun = undefined;
				return step.value;
			}
		}
		return undefined;
	}

	private *examine( block: Block, isQuoted: boolean ): Steps< Reading > {
		const { name, attributes } = block;
		const { engine } = this;
		const answers: Reading[ 'answers' ] = [];
		const noted =
			< Args extends unknown[], Answer >(
				ask: ( ...args: Args ) => Answer
			) =>
			( ...args: Args ): Answer => {
				const answer = ask( ...args );
				answers.push( () => ask( ...args ) === answer );
				return answer;
			};
		const site = {
			patternOf: noted( this.site.patternOf ),
			givesValue: noted( this.site.givesValue ),
		};

		if ( name === 'core/missing' ) {
			const placed = examineSaved(
				engine,
				String( attributes.originalContent ),
				definitionsOf,
				site,
				isQuoted
			).map( ( { examined, path } ) => ( {
				examined,
				path: path.slice( 1 ),
			} ) );
			return { placed, answers };
		}
		const examined = yield* engine.examining( {
			name,
			attributes,
			isQuoted,
			html: ownMarkup( block ),
			definitions: definitionsOf( name ),
			givesValue: ( attribute, binding ) =>
				site.givesValue( name, attribute, binding ),
		} );
		const shown =
			name === 'core/block'
				? examinePattern(
						engine,
						attributes,
						definitionsOf,
						site,
						isQuoted
				  )
				: [];
		return { placed: [ { examined, path: [] }, ...shown ], answers };
	}
}
