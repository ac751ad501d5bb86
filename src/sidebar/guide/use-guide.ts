import { store as blocksStore } from '@wordpress/blocks';
import { useRegistry, useSelect } from '@wordpress/data';
import { useMemo } from '@wordpress/element';
import { appliesTo, isBlockId } from '../../guidelines/entries';
import { termsOf } from '../../guidelines/guide';
import type { Chapter, ListedTerm } from '../../guidelines/guide';
import { store } from '../../store';
import { currentPostType, titleOf } from '../../store/block-types';
import type { Route } from '../../store/types';

/** The way to a chapter or, by its place, to one of its sections. */
export const routeTo = (
	{ key }: Chapter,
	place?: number,
	search?: string
): Route => ( {
	screen: 'chapter',
	id: `${ key }#${ place ?? '' }`,
	search,
} );

/** Every text and term that can apply to this post. */
export function useGuide(): { chapters: Chapter[]; terms: ListedTerm[] } {
	const registry = useRegistry();
	const { entries, postType, blockTypes } = useSelect(
		( select ) => ( {
			entries: select( store ).getEntriesForPost(),
			postType: currentPostType( select ),
			blockTypes: select( blocksStore ).getBlockTypes(),
		} ),
		[]
	);
	return useMemo( () => {
		const installed = new Set( blockTypes.map( ( { name } ) => name ) );
		const applying = [ ...entries ].filter( ( [ id, entry ] ) =>
			isBlockId( id )
				? installed.has( id ) &&
				  registry.select( store ).isContentBlock( id )
				: appliesTo( entry, postType )
		);
		return {
			chapters: applying
				.flatMap( ( [ id, entry ] ) =>
					Object.entries( { '': entry, ...entry.variants } ).map(
						( [ variant, { guidelines } ] ) => ( {
							key: `${ id }:${ variant }`,
							id,
							label:
								entry.label ??
								titleOf( registry.select, id, variant ),
							text: guidelines,
						} )
					)
				)
				.filter( ( { text } ) => text.trim() ),
			terms: termsOf( applying, postType ),
		};
	}, [ entries, postType, blockTypes, registry ] );
}
