import { appliesTo } from './entries';
import type { AppliedGuideline, Entries } from './types';

/** What matters about a block in the editor when choosing its guidelines. */
export interface BlockFacts {
	/** Left out for a block that holds no content. */
	name?: string;
	/** The style and variation that it has, as `style:NAME` and `variation:NAME`. */
	variants: string[];
	/** The content blocks around it, nearest first. */
	parents: string[];
	showsImage: boolean;
	postType?: string;
}

/** The guidelines for a block, its own first. */
export function applicableGuidelines(
	entries: Entries,
	block: BlockFacts,
	titleOf: ( name: string, variant?: string ) => string
): AppliedGuideline[] {
	const applied: AppliedGuideline[] = [];
	const add = (
		id: string,
		source: AppliedGuideline[ 'source' ],
		variant?: string
	): void => {
		const entry = entries.get( id );
		const text = ( variant ? entry?.variants?.[ variant ] : entry )
			?.guidelines;
		if ( entry && text?.trim() && appliesTo( entry, block.postType ) ) {
			applied.push( {
				id,
				source,
				...( variant && { variant } ),
				label: entry.label ?? titleOf( id, variant ),
				guidelines: text,
			} );
		}
	};

	const { name } = block;
	if ( name ) {
		add( name, 'block' );
		block.variants.forEach( ( key ) => add( name, 'variant', key ) );
	}
	for ( const parent of new Set( block.parents ) ) {
		if ( parent !== name ) {
			add( parent, 'parent' );
		}
	}
	if ( block.showsImage ) {
		add( 'images', 'category' );
	}
	return applied;
}
