import { dispatch as dispatchTo, select as selectFrom } from '@wordpress/data';
import { store as mainStore } from '..';
import { toEntries } from '../../guidelines/entries';
import type { Request } from '../known';
import { DOCUMENT } from '../paths';
import { fetchDocument } from './fetch-document';
import type {
	Action,
	DraftDocument,
	Loaded,
	RequestError,
	State,
} from './types';

export interface Thunk {
	dispatch: ( action: Action ) => void;
	select: {
		getLoaded: () => Loaded;
		getEdits: () => State[ 'edits' ];
		getImport: () => State[ 'import' ];
	};
}

export const DRAFT = `${ DOCUMENT }/draft`;

let latestLoad: Promise< void >;

export const load =
	() =>
	( { dispatch }: Thunk ): Promise< void > => {
		const thisLoad: Promise< void > = Promise.all( [
			fetchDocument( { path: DOCUMENT } ),
			fetchDocument< DraftDocument >( { path: `${ DRAFT }?merge=1` } ),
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
						own: draft.own,
						clashes: draft.clashes,
						draftedFrom: draft.drafted_from,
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
export async function send( thunk: Thunk, options: Request ): Promise< void > {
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
