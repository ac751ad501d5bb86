/** What the editor knows of the text that a post shows but does not hold. */
import { getBlockBindingsSource, serialize } from '@wordpress/blocks';
import { dispatch, select as selectStore } from '@wordpress/data';
import { isPublic } from '../../block/is-public';
import type { Site } from '../../checks/reader';
import { store } from '../../store';
import type { Select } from '../../store/block-types';

type Pattern = ReturnType< Required< Site >[ 'patternOf' ] >;

const select = selectStore as Select;

/** Any author may read in this context. Core asks for the featured image in it too, so one request serves both. */
const VIEW = { context: 'view' };

const patterns = new WeakMap< object, Pattern >();

const raw = ( field?: string | { raw?: string } ): string =>
	typeof field === 'object' ? field.raw ?? '' : field ?? '';

/** With its unsaved edits. The answer is the same object until the pattern changes. */
function patternOf( id: number ): Pattern {
	// A pattern that is open cannot show itself.
	if ( id === Number( select( 'core/editor' ).getCurrentPostId() ) ) {
		return undefined;
	}
	const core = select( 'core' );
	const key = [ 'postType', 'wp_block', id ];
	const record = core.getEntityRecord( ...key )
		? core.getEditedEntityRecord( ...key )
		: core.hasFinishedResolution( 'getEntityRecord', key ) &&
		  core.getEntityRecord( ...key, VIEW );
	if ( record?.status !== 'publish' ) {
		return undefined;
	}
	const { title, content, blocks, password } = record;
	if ( ! patterns.has( record ) && ! password && ! content?.protected ) {
		patterns.set( record, {
			title: raw( title ),
			content: blocks ? serialize( blocks ) : raw( content ),
		} );
	}
	return patterns.get( record );
}

/** Mirrors Bindings.php. Where only the server can tell, it is taken to give one, which raises no false alarm. */
const givesValue: Site[ 'givesValue' ] = ( name, attribute, binding ) => {
	const { key, field = key, category } = binding.args ?? {};
	const supported =
		select( 'core/block-editor' ).getSettings()
			.__experimentalBlockBindingsSupportedAttributes;
	if ( supported && ! supported[ name ]?.includes( attribute ) ) {
		return false;
	}
	switch ( binding.source ) {
		case 'core/post-meta': {
			// A post type without custom fields does not list its keys.
			const { meta } = select( 'core/editor' ).getCurrentPost();
			return (
				typeof key === 'string' &&
				! key.startsWith( '_' ) &&
				( ! meta || Object.hasOwn( meta, key ) )
			);
		}
		case 'core/post-data':
			return [ 'date', 'modified', 'link' ].includes( String( field ) );
		case 'core/term-data':
			// Any other block would need a term around it.
			return name.startsWith( 'core/navigation-' );
		case 'editor-guidelines/guideline':
			return isPublic(
				select( store ).getPublished().entries.get( String( category ) )
			);
		default:
			return !! getBlockBindingsSource( binding.source );
	}
};

export const site = { patternOf, givesValue };

export function featuredImage():
	| { source_url: string; alt_text: string }
	| undefined {
	const id =
		select( 'core/editor' ).getEditedPostAttribute( 'featured_media' );
	const media =
		id &&
		select( 'core' ).getEntityRecord( 'postType', 'attachment', id, VIEW );
	return media?.media_type === 'image' ? media : undefined;
}

interface MediaModels {
	on: ( event: string, listener: ( model: { id?: number } ) => void ) => void;
}

/** The media dialog saves alt text by a route of its own, and does not tell the editor. */
export function followMediaDialog(): void {
	const { wp } = window as {
		wp?: { media?: { model?: { Attachments?: { all: MediaModels } } } };
	};
	wp?.media?.model?.Attachments?.all.on( 'sync', ( { id } ) =>
		(
			dispatch( 'core' ) as {
				invalidateResolution: ( name: string, args: unknown[] ) => void;
			}
		 ).invalidateResolution( 'getEntityRecord', [
			'postType',
			'attachment',
			id,
			VIEW,
		] )
	);
}
