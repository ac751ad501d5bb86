import type { Block } from '@wordpress/blocks';
import { createRegistrySelector, createSelector } from '@wordpress/data';
import type { Context, ContextOptions } from '../../types';
import { render } from '../context/render';
import { briefSections, toSections } from '../context/sections';
import { isBlockId } from '../guidelines/entries';
import type { Entries } from '../guidelines/types';
import { currentPostType } from './block-types';
import type { Select } from './block-types';
import { postBlocks } from './post-blocks';
import { entriesForPost } from './post-entries';
import type { State } from './types';

export const BRIEF = 'editor_guidelines_brief';

const namesIn = ( blocks: Block[] ): string[] =>
	blocks.flatMap( ( { name, attributes, innerBlocks } ) => [
		String( attributes.originalName ?? name ),
		...namesIn( innerBlocks ),
	] );

function blockNames(
	select: Select,
	{ clientId, selection }: ContextOptions
): string[] {
	const editor = select( 'core/block-editor' );
	const selected: string[] = selection
		? editor.getSelectedBlockClientIds()
		: [];
	const ids = clientId ? [ clientId ] : selected;
	return ids.length
		? [
				...namesIn(
					editor.getBlocksByClientId( ids ).filter( Boolean )
				),
				...editor
					.getBlockParents( ids[ 0 ] )
					.map( ( id: string ) => editor.getBlockName( id ) ?? '' ),
		  ]
		: namesIn( postBlocks( select ) );
}

// Its last argument is a string so that equal requests share one answer.
const build = createSelector(
	( { published }: State, applying: Entries, request: string ): Context => {
		const { ids, postType, brief, format, maxChars } =
			JSON.parse( request );
		const entries = [ ...applying ].filter( ( [ id ] ) =>
			ids.includes( id )
		);
		return {
			...render(
				[
					...toSections( entries, postType ),
					...briefSections( brief ),
				],
				format,
				maxChars
			),
			version: published.version,
		};
	},
	( state: State ) => [ state.published ]
);

/** What `GET /context` gives, for the post as it is in the editor. Never the draft, even in a preview. */
export const getContext = createRegistrySelector(
	( select ) =>
		( state: State, options: ContextOptions = {} ): Context => {
			const {
				blocks = blockNames( select, options ),
				categories,
				format,
				maxChars,
			} = options;
			const ids = [ ...state.published.entries.keys() ].filter(
				( id ) =>
					( isBlockId( id ) ? blocks : categories )?.includes( id ) ??
					true
			);
			const brief = ( select as Select )(
				'core/editor'
			)?.getEditedPostAttribute( BRIEF );
			return build(
				state,
				entriesForPost( select, state.site, state.published.entries ),
				JSON.stringify( {
					ids,
					postType: currentPostType( select ),
					brief,
					format,
					maxChars,
				} )
			);
		}
);
