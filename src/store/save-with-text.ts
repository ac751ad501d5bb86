import apiFetch from '@wordpress/api-fetch';
import { dispatch, select } from '@wordpress/data';
import { addAction } from '@wordpress/hooks';
import type { Registry, Select } from './block-types';

type Prepare = (
	isEdited: boolean,
	isAutosave: boolean
) => Promise< { value: unknown; onSaved?: () => void } | undefined >;

/**
 * Adds a field to each request that saves the open post's text. `editor.preSavePost` would miss two:
 * an autosave, which sends only core's fields though it rewrites a draft, and a save of several records.
 */
export function saveWithText( field: string, prepare: Prepare ): void {
	const core = ( select as Select )( 'core' );
	const editor = ( select as Select )( 'core/editor' );
	let markSaved: ( () => void ) | undefined;

	apiFetch.use( async ( options, next ) => {
		if ( options.data?.content === undefined ) {
			return next( options );
		}
		const { id, type } = editor.getCurrentPost();
		const base = core.getEntityConfig( 'postType', type )?.baseURL;
		const isAutosave = options.path === `${ base }/${ id }/autosaves`;
		// eslint-disable-next-line @wordpress/no-unused-vars-before-return -- It may change while the field is prepared.
		const edited = editor.getEditedPostAttribute( field );
		const addition =
			( isAutosave || options.path === `${ base }/${ id }` ) &&
			( await prepare( field in editor.getPostEdits(), isAutosave ) );
		if ( ! addition ) {
			return next( options );
		}
		const saved = await next( {
			...options,
			data: { ...options.data, [ field ]: addition.value },
		} );
		// The autosave of a published post, or of another's draft, is a revision.
		if ( ( saved as { id?: number } )?.id === id ) {
			addition.onSaved?.();
			markSaved = isAutosave
				? () =>
						( dispatch as Registry[ 'dispatch' ] )(
							'core'
						).receiveEntityRecords( 'postType', type, {
							...core.getEntityRecord( 'postType', type, id ),
							[ field ]: edited,
						} )
				: undefined;
		}
		return saved;
	} );

	// Any earlier, and core would put back the value from before the autosave.
	addAction( 'editor.savePost', `editor-guidelines/${ field }`, () => {
		markSaved?.();
		markSaved = undefined;
	} );
}
