import { store as blockEditorStore } from '@wordpress/block-editor';
import { store as blocksStore } from '@wordpress/blocks';
import { createRegistrySelector, createSelector } from '@wordpress/data';
import { applyFilters } from '@wordpress/hooks';
import { applicableGuidelines } from '../guidelines/applicable';
import { declaresContent } from '../guidelines/content-role';
import { isBlockId } from '../guidelines/entries';
import { showsImage } from '../guidelines/shows-image';
import type { AppliedGuideline, Entries } from '../guidelines/types';
import { activeVariants, currentPostType, titleOf } from './block-types';
import type { Select } from './block-types';
import { entriesForPost } from './post-entries';
import type { Route, State } from './types';

/** The guidelines that this editor shows, whole. */
export function getEntries( state: State ): Entries {
	return state.preview ?? state.published.entries;
}

/** The same, less what does not hold in the open post's sections. */
export const getEntriesForPost = createRegistrySelector(
	( select ) =>
		( state: State ): Entries =>
			entriesForPost( select, state.site, getEntries( state ) )
);

function texts( state: State, blocks: boolean ): Record< string, string > {
	return Object.fromEntries(
		[ ...getEntries( state ) ]
			.filter( ( [ id ] ) => isBlockId( id ) === blocks )
			.map( ( [ id, entry ] ) => [ id, entry.guidelines ] )
	);
}

/** Each block rule's text, by block name. */
export const getBlockGuidelines = createSelector(
	( state: State ) => texts( state, true ),
	( state: State ) => [ getEntries( state ) ]
);

/** Each category's text by its slug, and the block rules' under `blocks`. */
export const getAllGuidelines = createSelector(
	( state: State ): Record< string, string | Record< string, string > > => ( {
		...Object.fromEntries(
			Object.keys( state.site.categories ).map( ( id ) => [ id, '' ] )
		),
		...texts( state, false ),
		blocks: getBlockGuidelines( state ),
	} ),
	( state: State ) => [ getEntries( state ) ]
);

export function getGuideline( state: State, category: string ): string {
	return getEntries( state ).get( category )?.guidelines ?? '';
}

export function getBlockGuideline( state: State, name: string ): string {
	return getEntries( state ).get( name )?.guidelines ?? '';
}

function holdsContent( select: Select, state: State, name: string ): boolean {
	const type = select( blocksStore ).getBlockType( name );
	return (
		!! type &&
		!! applyFilters(
			'editorGuidelines.isContentBlock',
			state.site.contentBlocks[ name ] ?? declaresContent( type ),
			name
		)
	);
}

export const isContentBlock = createRegistrySelector(
	( select ) =>
		( state: State, name: string ): boolean =>
			holdsContent( select, state, name )
);

// Typing changes a block's attributes but not its guidelines, so equal answers are shared.
const answers = new WeakMap< Entries, Map< string, AppliedGuideline[] > >();

/** The guidelines for a block in the editor, its own first. */
export const getGuidelinesForBlock = createRegistrySelector(
	( select ) =>
		( state: State, clientId: string ): AppliedGuideline[] => {
			const editor = select( blockEditorStore );
			const name = editor.getBlockName( clientId ) ?? '';
			const attributes = editor.getBlockAttributes( clientId ) ?? {};
			const entries = entriesForPost(
				select,
				state.site,
				getEntries( state )
			);
			const isContent = ( block: string ): boolean =>
				entries.has( block ) && holdsContent( select, state, block );

			const applied = applicableGuidelines(
				entries,
				{
					name: isContent( name ) ? name : undefined,
					variants: entries.get( name )?.variants
						? activeVariants( select, name, attributes )
						: [],
					parents: editor
						.getBlockParents( clientId, true )
						.map(
							( id: string ) => editor.getBlockName( id ) ?? ''
						)
						.filter( isContent ),
					showsImage: showsImage(
						name,
						attributes,
						select( blocksStore ).getBlockType( name )
					),
					postType: currentPostType( select ),
				},
				( block, variant ) => titleOf( select, block, variant )
			);

			const known = answers.get( entries ) ?? new Map();
			const key = applied
				.map( ( { id, source, variant, label } ) => [
					id,
					source,
					variant,
					label,
				] )
				.join();
			answers.set(
				entries,
				known.set( key, known.get( key ) ?? applied )
			);
			return known.get( key );
		}
);

/** Those that this user sees, in an order that does not depend on which plugin loaded first. */
export const getTips = createSelector(
	( { site }: State ) =>
		Object.entries( site.tips )
			.flatMap( ( [ id, tip ] ) =>
				tip &&
				( ! tip.capability ||
					site.capabilities.includes( tip.capability ) )
					? { ...tip, id }
					: []
			)
			.sort(
				( a, b ) =>
					( a.order ?? 10 ) - ( b.order ?? 10 ) ||
					( a.id < b.id ? -1 : 1 )
			),
	( state: State ) => [ state.site.tips ]
);

export function getSite( state: State ): State[ 'site' ] {
	return state.site;
}

/** Whether the open post is of a type that is gated and judged as a whole, unlike a pattern or a template. */
export const isWholePost = createRegistrySelector(
	( select ) =>
		( { site }: State ): boolean =>
			( currentPostType( select ) ?? '' ) in site.postTypes
);

export function getPublished( state: State ): State[ 'published' ] {
	return state.published;
}

/** Changes whenever other guidelines come into force. */
export function getStamp( { published }: State ): string {
	return `${ published.id }:${ published.version }`;
}

export function isPreviewing( state: State ): boolean {
	return !! state.preview;
}

export function getRoutes( state: State ): Route[] {
	return state.routes;
}
