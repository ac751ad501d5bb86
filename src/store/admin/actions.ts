import { addQueryArgs } from '@wordpress/url';
import { DOCUMENT } from '../paths';
import { DRAFT, send } from './send';
import type { Thunk } from './send';
import type { Action, ClashChoices, State } from './types';

export { load } from './send';

export function setTyped( typed: Partial< State[ 'typed' ] > ): Action {
	return { type: 'SET_TYPED', typed };
}

export const publishDraft =
	( note: string ) =>
	( thunk: Thunk ): Promise< void > =>
		send( thunk, {
			path: `${ DRAFT }/publish`,
			data: {
				change_note: note,
				merge: true,
				...thunk.select.getLoaded().base,
			},
		} );

export const discardDraft =
	( entries?: string[] ) =>
	( thunk: Thunk ): Promise< void > =>
		send( thunk, {
			path: addQueryArgs( DRAFT, {
				entries,
				...thunk.select.getLoaded().base,
			} ),
			method: 'DELETE',
		} );

export const restore =
	( revision: number, entries?: string[] ) =>
	( thunk: Thunk ): Promise< void > =>
		send( thunk, {
			path: `${ DOCUMENT }/${
				thunk.select.getLoaded().id
			}/revisions/${ revision }/restore`,
			data: { entries },
		} );

/** Takes back one version's changes. It fails with their clashes if later ones changed the same parts. */
export const undoVersion =
	( revision: number, choices?: ClashChoices ) =>
	( thunk: Thunk ): Promise< void > =>
		send( thunk, {
			path: `${ DOCUMENT }/${
				thunk.select.getLoaded().id
			}/revisions/${ revision }/undo`,
			data: { choices },
		} );

/** Replaces a damaged document with its newest readable version. */
export const recover =
	( id: number ) =>
	( thunk: Thunk ): Promise< void > =>
		send( thunk, { path: `${ DOCUMENT }/${ id }/revisions/recover` } );
