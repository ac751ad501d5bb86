import apiFetch from '@wordpress/api-fetch';
import { dispatch as dispatchTo, select as selectFrom } from '@wordpress/data';
import { addQueryArgs } from '@wordpress/url';
import { store as mainStore } from '..';
import { isBlockId, toEntries } from '../../guidelines/entries';
import { entryPatch, nestPatch } from '../../guidelines/patch';
import type { Entry, GuidelinesDocument } from '../../guidelines/types';
import { DOCUMENT } from '../paths';
import type {
	Action,
	Base,
	DraftDocument,
	Loaded,
	RequestError,
	State,
	Target,
} from './types';

export interface Thunk {
	dispatch: ( action: Action ) => void;
	select: { getLoaded: () => Loaded; getEdits: () => State[ 'edits' ] };
}

const DRAFT = `${ DOCUMENT }/draft`;

let latestLoad: Promise< void >;

export const load =
	() =>
	( { dispatch }: Thunk ): Promise< void > => {
		const thisLoad: Promise< void > = Promise.all( [
			apiFetch< GuidelinesDocument >( { path: DOCUMENT } ),
			apiFetch< DraftDocument >( { path: DRAFT } ),
		] ).then(
			( [ document, draft ] ) => {
				if ( thisLoad !== latestLoad ) {
					return latestLoad;
				}
				const drafted = toEntries( draft.guideline_categories );
				dispatch( {
					type: 'RECEIVE',
					loaded: {
						id: document.id,
						status: document.status,
						base: {
							base_version: draft.version,
							base_draft_version: draft.draft_version,
						},
						// With no document there are still the standard categories.
						saved: document.id
							? toEntries( document.guideline_categories )
							: drafted,
						drafted,
						changes: draft.changes,
						outdated: draft.outdated,
					},
				} );
				const main = dispatchTo( mainStore );
				main.receiveDocument( document );
				if ( selectFrom( mainStore ).isPreviewing() ) {
					main.setPreview(
						draft.changes.length || document.status === 'draft'
							? drafted
							: null
					);
				}
				return undefined;
			},
			( error: RequestError ) => dispatch( { type: 'FAIL', error } )
		);
		latestLoad = thisLoad;
		return thisLoad;
	};

/** Sends a change, and shows the guidelines as they then are. A conflict also means that there is news. */
export async function send< Answer >(
	thunk: Thunk,
	options: Parameters< typeof apiFetch >[ 0 ]
): Promise< Answer > {
	try {
		const answer = await apiFetch( { method: 'POST', ...options } );
		await load()( thunk );
		return answer as Answer;
	} catch ( error ) {
		if ( ( error as RequestError ).data?.status === 409 ) {
			await load()( thunk );
		}
		throw error;
	}
}

async function write(
	thunk: Thunk,
	target: Target,
	categories: object,
	base: Base
): Promise< void > {
	const data = { guideline_categories: categories, ...base };
	if ( target === 'draft' ) {
		return send( thunk, { path: DRAFT, data } );
	}
	const { id } = thunk.select.getLoaded();
	if ( id ) {
		return send( thunk, { path: `${ DOCUMENT }/${ id }`, data } );
	}
	try {
		return await send( thunk, {
			path: DOCUMENT,
			data: { ...data, status: 'publish' },
		} );
	} catch ( error ) {
		const { code, data: winner } = error as RequestError;
		if ( code !== 'rest_guidelines_exists' ) {
			throw error;
		}
		return send( thunk, { path: `${ DOCUMENT }/${ winner?.id }`, data } );
	}
}

export const editEntry =
	( id: string, fields: Partial< Entry > ) =>
	( { dispatch, select }: Thunk ): void => {
		const { saved, drafted, base } = select.getLoaded();
		const edit = select.getEdits().get( id ) ?? {
			entry: drafted.get( id ) ?? { guidelines: '' },
			saved: saved.get( id ),
			drafted: drafted.get( id ),
			base,
		};
		const entry = { ...edit.entry, ...fields };
		const isChanged =
			edit.conflict ||
			Object.keys( entryPatch( edit.drafted, entry ) ).length > 0;
		dispatch( {
			type: 'SET_EDIT',
			id,
			edit: isChanged ? { ...edit, entry } : undefined,
		} );
	};

export function discardEdit( id: string ): Action {
	return { type: 'SET_EDIT', id };
}

/** Resolves to false if someone else has changed the entry; the edit then holds the conflict. */
export const saveEntry =
	( id: string, target: Target ) =>
	async ( thunk: Thunk ): Promise< boolean > => {
		const { dispatch, select } = thunk;
		const loaded = select.getLoaded();
		const edit = select.getEdits().get( id );
		const entry = edit?.entry ?? loaded.drafted.get( id );
		const { saved, drafted, base } = edit ?? {
			saved: loaded.saved.get( id ),
			drafted: entry,
			base: loaded.base,
		};
		const patch = entry
			? entryPatch( target === 'draft' ? drafted : saved, entry )
			: null;
		try {
			await write( thunk, target, nestPatch( id, patch ), base );
		} catch ( error ) {
			const {
				conflicts,
				version = 0,
				draft_version: draftVersion = 0,
			} = ( error as RequestError ).data ?? {};
			const current = select.getEdits().get( id );
			if ( ! conflicts || ! current ) {
				throw error;
			}
			const conflict = {
				theirs: conflicts[ id ],
				base: {
					base_version: version,
					base_draft_version: draftVersion,
				},
				target,
			};
			dispatch( {
				type: 'SET_EDIT',
				id,
				edit: { ...current, conflict },
			} );
			return false;
		}

		// Whatever was typed while the request was on its way is still unsaved.
		const typed = select.getEdits().get( id )?.entry;
		dispatch( discardEdit( id ) );
		if ( typed && typed !== entry ) {
			editEntry( id, typed )( thunk );
		}
		return true;
	};

/** Settles a conflict in favour of the typed entry. */
export const keepMine =
	( id: string ) =>
	async ( thunk: Thunk ): Promise< boolean > => {
		const edit = thunk.select.getEdits().get( id );
		if ( ! edit?.conflict ) {
			return false;
		}
		const { theirs, base, target } = edit.conflict;
		// An entry that they removed has to be sent whole.
		const from = theirs ? { saved: edit.saved, drafted: edit.drafted } : {};
		thunk.dispatch( {
			type: 'SET_EDIT',
			id,
			edit: { entry: edit.entry, base, ...from },
		} );
		return saveEntry( id, target )( thunk );
	};

export const removeEntry =
	( id: string, target: Target ) =>
	async ( thunk: Thunk ): Promise< void > => {
		await write(
			thunk,
			target,
			nestPatch( id, null ),
			thunk.select.getLoaded().base
		);
		thunk.dispatch( discardEdit( id ) );
	};

export const publishDraft =
	( note: string ) =>
	( thunk: Thunk ): Promise< void > =>
		send( thunk, {
			path: `${ DRAFT }/publish`,
			data: { change_note: note, ...thunk.select.getLoaded().base },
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

/** Undoes the first version, which has none before it to restore. */
export const removeEntries =
	( ids: string[] ) =>
	( thunk: Thunk ): Promise< void > => {
		const { id, base } = thunk.select.getLoaded();
		const removals = ( blocks: boolean ) =>
			Object.fromEntries(
				ids
					.filter( ( entry ) => isBlockId( entry ) === blocks )
					.map( ( entry ) => [ entry, null ] )
			);
		return send( thunk, {
			path: `${ DOCUMENT }/${ id }`,
			data: {
				base_version: base.base_version,
				guideline_categories: {
					...removals( false ),
					blocks: removals( true ),
				},
			},
		} );
	};

/** Moves a damaged document to the trash, and publishes its newest readable version in its place. */
export const recover =
	( id: number ) =>
	async ( thunk: Thunk ): Promise< void > => {
		const [ newest ] = await apiFetch< GuidelinesDocument[] >( {
			path: `${ DOCUMENT }/${ id }/revisions?per_page=1`,
		} );
		await apiFetch( { path: `${ DOCUMENT }/${ id }`, method: 'DELETE' } );
		await send( thunk, {
			path: DOCUMENT,
			data: {
				status: newest?.status ?? 'publish',
				guideline_categories: newest?.guideline_categories ?? {},
			},
		} );
	};
