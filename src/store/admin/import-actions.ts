/** The steps of an import: choose, preview, pick its checks, confirm. */
import { accepted, decide, placed } from '../../guidelines/import-plan';
import type { Choice } from '../../guidelines/import-plan';
import { bodyOf, prepare } from './import-source';
import type { ImportSource } from './import-source';
import { load } from './send';
import type { Thunk } from './send';
import { postImport } from './transfer';
import type { Action, Import, RequestError } from './types';

const change = ( fields: Partial< Import > ): Action => ( {
	type: 'CHANGE_IMPORT',
	fields,
} );

/** Previews the import with these settings. An answer that comes after they have changed again is dropped. */
export const previewImport =
	( settings: Partial< Pick< Import, 'mode' | 'encoding' > > = {} ) =>
	async ( { dispatch, select }: Thunk ): Promise< void > => {
		const request = Symbol();
		dispatch(
			change( {
				...settings,
				...( 'encoding' in settings && { prepared: undefined } ),
				request,
				preview: undefined,
				error: undefined,
			} )
		);
		const current = select.getImport();
		if ( ! current ) {
			return;
		}
		const receive = ( fields: Partial< Import > ): void => {
			if ( select.getImport()?.request === request ) {
				dispatch( change( fields ) );
			}
		};
		try {
			const { source, mode, encoding } = current;
			const prepared =
				current.prepared ?? ( await prepare( source, encoding ) );
			receive( { prepared } );
			receive( {
				preview: await postImport(
					{ ...prepared.query, mode, dry_run: true },
					bodyOf( prepared )
				),
			} );
		} catch ( error ) {
			receive( { error: error as RequestError } );
		}
	};

export const startImport =
	( source: ImportSource ) =>
	( thunk: Thunk ): Promise< void > => {
		thunk.dispatch( {
			type: 'SET_IMPORT',
			import: { source, mode: 'merge', choices: new Map(), spared: [] },
		} );
		return previewImport()( thunk );
	};

export const endImport = (): Action => ( { type: 'SET_IMPORT' } );

export const chooseProposals =
	( keys: string[], choice: Choice ) =>
	( { dispatch, select }: Thunk ): void => {
		const choices = new Map( select.getImport()?.choices );
		keys.forEach( ( key ) =>
			choices.set( key, { ...choices.get( key ), ...choice } )
		);
		dispatch( change( { choices } ) );
	};

/** Gives an exception to the check that has this place in the preview. */
export const spareInImport =
	( entry: string, index: number, phrase: string ) =>
	( { dispatch, select }: Thunk ): void => {
		const { preview, spared = [] } = select.getImport() ?? {};
		const check = preview?.changes.find( ( { id } ) => id === entry )?.after
			?.checks?.[ index ];
		if ( check ) {
			dispatch(
				change( { spared: [ ...spared, { entry, check, phrase } ] } )
			);
		}
	};

/** Publishes what was previewed, and the selected checks, as one version. */
export const confirmImport =
	() =>
	async ( thunk: Thunk ): Promise< void > => {
		const current = thunk.select.getImport();
		if ( ! current?.prepared || ! current.preview ) {
			return;
		}
		const { prepared, preview, mode, choices, spared } = current;
		try {
			await postImport(
				{
					...prepared.query,
					mode,
					base_version: preview.version,
					exceptions: placed( preview.changes, spared ),
				},
				bodyOf(
					prepared,
					accepted( decide( preview.proposals ?? [], choices ) )
				)
			);
		} catch ( error ) {
			if ( ( error as RequestError ).data?.status === 409 ) {
				previewImport()( thunk );
			}
			throw error;
		}
		await load()( thunk );
	};
