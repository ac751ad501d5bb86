import { dispatch as dispatchTo, select as selectFrom } from '@wordpress/data';
import { addQueryArgs } from '@wordpress/url';
import { store as mainStore } from '..';
import { excepting } from '../../guidelines/additions';
import { isBlockId, toEntries } from '../../guidelines/entries';
import { entryPatch, isSameEntry, nestPatch } from '../../guidelines/patch';
import type { Entry } from '../../guidelines/types';
import type { Request } from '../known';
import { DOCUMENT } from '../paths';
import { fetchDocument } from './fetch-document';
import type {
	Action,
	Base,
	DraftDocument,
	Edit,
	Loaded,
	RequestError,
	State,
	Target,
} from './types';

export interface Thunk {
	dispatch: ( action: Action ) => void;
	select: {
		getLoaded: () => Loaded;
		getEdits: () => State[ 'edits' ];
		getImport: () => State[ 'import' ];
	};
}

const DRAFT = `${ DOCUMENT }/draft`;

let latestLoad: Promise< void >;

export const load =
	() =>
	( { dispatch }: Thunk ): Promise< void > => {
		const thisLoad: Promise< void > = Promise.all( [
			fetchDocument( { path: DOCUMENT } ),
			fetchDocument< DraftDocument >( { path: DRAFT } ),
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
async function send( thunk: Thunk, options: Request ): Promise< void > {
	try {
		const answer = await fetchDocument( { method: 'POST', ...options } );
		// The inspector gets a published change even if the reload fails.
		if ( answer.status === 'publish' ) {
			dispatchTo( mainStore ).receiveDocument( answer );
		}
		await load()( thunk );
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

export function setTyped( typed: Partial< State[ 'typed' ] > ): Action {
	return { type: 'SET_TYPED', typed };
}

function editOf( { select }: Thunk, id: string ): Edit {
	const { drafted, base } = select.getLoaded();
	const original = drafted.get( id );
	return (
		select.getEdits().get( id ) ?? {
			entry: original ?? { guidelines: '' },
			original,
			base,
		}
	);
}

export const editEntry =
	( id: string, fields: Partial< Entry > ) =>
	( thunk: Thunk ): void => {
		const edit = editOf( thunk, id );
		const entry = { ...edit.entry, ...fields };
		const isChanged =
			edit.conflict || ! isSameEntry( id, entry, edit.original );
		thunk.dispatch( {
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
		const loaded = thunk.select.getLoaded();
		const { entry, base, isSettled } = editOf( thunk, id );
		const holdBack = ( theirs: Entry | null, seen: Base ): boolean => {
			thunk.dispatch( {
				type: 'SET_EDIT',
				id,
				edit: {
					...editOf( thunk, id ),
					conflict: { theirs, base: seen, target },
				},
			} );
			return false;
		};

		// The form shows the draft, so it would hide what was published after that.
		if ( loaded.outdated.includes( id ) && ! isSettled ) {
			return holdBack( loaded.saved.get( id ) ?? null, loaded.base );
		}
		try {
			await write(
				thunk,
				target,
				nestPatch(
					id,
					entryPatch( id, entry, [
						loaded.saved.get( id ),
						loaded.drafted.get( id ),
					] )
				),
				base
			);
		} catch ( error ) {
			const {
				conflicts,
				version = 0,
				draft_version: draftVersion = 0,
			} = ( error as RequestError ).data ?? {};
			if ( ! conflicts ) {
				throw error;
			}
			return holdBack( conflicts[ id ], {
				base_version: version,
				base_draft_version: draftVersion,
			} );
		}

		// Whatever was typed while the request was on its way is still unsaved.
		const typed = thunk.select.getEdits().get( id )?.entry;
		thunk.dispatch( discardEdit( id ) );
		if ( typed && typed !== entry ) {
			editEntry( id, typed )( thunk );
		}
		return true;
	};

/** Settles a conflict in favour of the typed entry. */
export const keepMine =
	( id: string ) =>
	async ( thunk: Thunk ): Promise< boolean > => {
		const { conflict, ...edit } = editOf( thunk, id );
		if ( ! conflict ) {
			return false;
		}
		thunk.dispatch( {
			type: 'SET_EDIT',
			id,
			edit: { ...edit, base: conflict.base, isSettled: true },
		} );
		return saveEntry( id, conflict.target )( thunk );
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

export const draftException =
	( id: string, index: number, phrase: string ) =>
	( thunk: Thunk ): Promise< void > => {
		const { drafted, base } = thunk.select.getLoaded();
		const checks = drafted
			.get( id )
			?.checks?.map( ( check, place ) =>
				place === index ? excepting( check, phrase ) : check
			);
		return write( thunk, 'draft', nestPatch( id, { checks } ), base );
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

/** Replaces a damaged document with its newest readable version. */
export const recover =
	( id: number ) =>
	( thunk: Thunk ): Promise< void > =>
		send( thunk, { path: `${ DOCUMENT }/${ id }/revisions/recover` } );
