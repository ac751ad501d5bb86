/** Editing entries and saving them. The server combines a save with other people's, and names what clashes. */
import { excepting } from '../../guidelines/additions';
import { differences, filledIn, isSameEntry } from '../../guidelines/patch';
import type { Entry } from '../../guidelines/types';
import { DOCUMENT } from '../paths';
import { send } from './send';
import type { Thunk } from './send';
import type { Edit, RequestError, SaveOptions, Side, Target } from './types';

const EDITS = `${ DOCUMENT }/edits`;

function freshEdit( { select }: Thunk, id: string ): Edit {
	const { saved, drafted, changes, own, draftedFrom } = select.getLoaded();
	const original = drafted.get( id );
	const published = Object.hasOwn( draftedFrom, id )
		? draftedFrom[ id ] ?? undefined
		: saved.get( id );
	return {
		entry: original ?? { guidelines: '' },
		original,
		published: changes.includes( id ) ? published : original,
		hasOthersDraft: changes.includes( id ) && ! own.includes( id ),
	};
}

const editOf = ( thunk: Thunk, id: string ): Edit =>
	thunk.select.getEdits().get( id ) ?? freshEdit( thunk, id );

function setEdit( { dispatch }: Thunk, id: string, edit: Edit ): void {
	const isChanged =
		edit.conflict || ! isSameEntry( edit.entry, edit.original );
	dispatch( { type: 'SET_EDIT', id, edit: isChanged ? edit : undefined } );
}

export const editEntry =
	( id: string, fields: Partial< Entry > ) =>
	( thunk: Thunk ): void => {
		const edit = editOf( thunk, id );
		setEdit( thunk, id, { ...edit, entry: { ...edit.entry, ...fields } } );
	};

/** Entries that were being saved with it stay edited, and are no longer held back. */
export const discardEdit =
	( id: string ) =>
	( thunk: Thunk ): void => {
		for ( const other of editOf( thunk, id ).conflict?.ids ?? [] ) {
			setEdit( thunk, other, {
				...editOf( thunk, other ),
				conflict: undefined,
			} );
		}
		thunk.dispatch( { type: 'SET_EDIT', id } );
	};

/**
 * What a publish is measured against. It takes in the person's own draft, as far as the screen shows it.
 * Someone else's is published or removed only if that is all that was asked for.
 */
function publishedBase(
	{ entry, original, published, hasOthersDraft }: Edit,
	{ isWhole, isRemoval }: SaveOptions
): Entry | undefined {
	if ( isRemoval || ( isWhole && isSameEntry( entry, original ) ) ) {
		return published;
	}
	if ( hasOthersDraft ) {
		return original;
	}
	return isWhole
		? published
		: original && { ...original, checks: published?.checks };
}

function toRequest( edit: Edit, target: Target, options: SaveOptions ) {
	const entry = options.isRemoval ? null : edit.entry;
	const earlier = ( state?: Entry ) =>
		state ? differences( entry ?? {}, state ) : null;
	const published = publishedBase( edit, options );
	return {
		entry: entry && filledIn( entry ),
		original: earlier( edit.original ),
		...( target === 'publish' &&
			published !== edit.original && {
				published: earlier( published ),
			} ),
	};
}

/** Saves all or none. Resolves to false if something clashes; each edit then holds the conflict. */
export const saveEntries =
	( ids: string[], target: Target, options: SaveOptions = {} ) =>
	async ( thunk: Thunk ): Promise< boolean > => {
		const sent = ids.map( ( id ) => [ id, editOf( thunk, id ) ] as const );
		try {
			await send( thunk, {
				path: EDITS,
				data: {
					edits: Object.fromEntries(
						sent.map( ( [ id, edit ] ) => [
							id,
							toRequest( edit, target, options ),
						] )
					),
					draft: target === 'draft',
					choices: options.choices,
				},
			} );
		} catch ( error ) {
			const clashes = ( error as RequestError ).data?.clashes;
			if ( ! clashes ) {
				throw error;
			}
			for ( const [ id, edit ] of sent ) {
				setEdit( thunk, id, {
					...( thunk.select.getEdits().get( id ) ?? edit ),
					conflict: { clashes, ids, target, options },
				} );
			}
			return false;
		}

		// Whatever was typed while the request was on its way is still unsaved, as an edit of what was sent.
		for ( const [ id, edit ] of sent ) {
			const typed = thunk.select.getEdits().get( id )?.entry;
			setEdit( thunk, id, {
				entry: typed && ! options.isRemoval ? typed : edit.entry,
				original: edit.entry,
				published: target === 'publish' ? edit.entry : edit.published,
				hasOthersDraft: edit.hasOthersDraft,
			} );
		}
		return true;
	};

export const removeEntry = ( id: string, target: Target ) =>
	saveEntries( [ id ], target, { isRemoval: true } );

/** Saves again, with one side for each clash that was shown. Any that has come up since is asked about anew. */
export const settle =
	( id: string, side: Side ) =>
	async ( thunk: Thunk ): Promise< boolean > => {
		const { conflict } = editOf( thunk, id );
		if ( ! conflict ) {
			return false;
		}
		const { clashes, ids, target, options } = conflict;
		const choices = Object.fromEntries(
			clashes.map( ( { key } ) => [ key, side ] )
		);
		return saveEntries( ids, target, { ...options, choices } )( thunk );
	};

export const draftException =
	( id: string, index: number, phrase: string ) =>
	( thunk: Thunk ): Promise< void > => {
		const edit = freshEdit( thunk, id );
		const checks = edit.entry.checks?.map( ( check, place ) =>
			place === index ? excepting( check, phrase ) : check
		);
		const entry = { ...edit.entry, checks };
		return send( thunk, {
			path: EDITS,
			data: {
				edits: { [ id ]: toRequest( { ...edit, entry }, 'draft', {} ) },
				draft: true,
			},
		} );
	};
