/** Reads the open post, with its unsaved edits, as it would be saved. */
import { getSaveContent } from '@wordpress/blocks';
import type { Block } from '@wordpress/blocks';
import { createSelector, select } from '@wordpress/data';
import { placeChecks } from '../../checks/placed-check';
import { Reader } from '../../checks/reader';
import type { Entries } from '../../guidelines/types';
import { store } from '../../store';
import { currentPostType, definitionsOf } from '../../store/block-types';
import { postBlocks } from '../../store/post-blocks';
import { factsOf } from './facts';
import type { Snapshot } from './state';
import { featuredImage, site } from './surroundings';

export const IGNORED = 'editor_guidelines_ignored';

/** Custom HTML keeps its markup in parts, around any inner blocks. */
type HtmlBlock = Block & { innerContent?: Array< string | null > };

function saved( block: HtmlBlock ) {
	const { name, attributes, isValid, originalContent = '' } = block;
	const parts = name === 'core/html' ? block.innerContent : undefined;
	// The editor saves a block that it does not know or finds invalid as it came.
	const isKept = name === 'core/missing' || ! isValid;
	const isFixable = ! isKept && ( parts?.length ?? 1 ) === 1;
	try {
		const html =
			parts?.join( '' ) ??
			( isKept ? originalContent : getSaveContent( name, attributes ) );
		return { html, isFixable };
	} catch {
		return { html: originalContent, isFixable };
	}
}

/** The same one until the checks change, or until it is cleared. */
export const readerFor = createSelector(
	( entries: Entries, postType?: string ) =>
		new Reader( postType ? placeChecks( entries, postType ) : [], {
			...site,
			definitionsOf,
			saved: ( block ) => saved( block as HtmlBlock ),
		} ),
	( entries: Entries ) => [ entries ]
);

/** Undefined if `isLate` said so, and the next call then goes on from there. */
export function readPost( isLate: () => boolean ): Snapshot | undefined {
	const postType = currentPostType( select );
	const reader = readerFor( select( store ).getEntriesForPost(), postType );
	const { checks } = reader;
	const edited = select( 'core/editor' ).getEditedPostAttribute;
	const image = checks.length ? featuredImage() : undefined;
	const post = {
		title: edited( 'title' ),
		excerpt: edited( 'excerpt' ),
		footnotes: edited( 'meta' )?.footnotes,
		featuredImage: image && { url: image.source_url, alt: image.alt_text },
		blocks: postBlocks( select ),
	};
	const parts = checks.length ? reader.read( post, isLate ) : [];
	return (
		parts && {
			checks,
			isWholePost: select( store ).isWholePost(),
			parts,
			subjects: parts.map( ( { subject } ) => subject ),
			facts: postType ? factsOf( postType ) : {},
			ignoredEntries: edited( IGNORED ) ?? [],
		}
	);
}
