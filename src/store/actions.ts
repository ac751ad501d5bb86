import type { Tip } from '../../types';
import type { Entries, GuidelinesDocument } from '../guidelines/types';
import { fetchChanged } from './known';
import { DOCUMENT } from './paths';
import type { Action, OpenFinding, PostTerm, Route, State } from './types';

export function receiveDocument( document: GuidelinesDocument ): Action {
	return { type: 'RECEIVE_DOCUMENT', document };
}

/** Fetches the published guidelines. If that fails, those at hand stay. */
export const refreshGuidelines =
	() =>
	async ( {
		dispatch,
		select,
	}: {
		select: { getPublished: () => State[ 'published' ] };
		dispatch: ( action: Action ) => void;
	} ): Promise< void > => {
		const document = await fetchChanged(
			{
				path: `${ DOCUMENT }?status=publish`,
			},
			select.getPublished()
		).catch( () => null );
		if ( document ) {
			dispatch( receiveDocument( document ) );
		}
	};

export function receiveFindings( findings: OpenFinding[] ): Action {
	return { type: 'RECEIVE_FINDINGS', findings };
}

export function receivePostTerms(
	taxonomy: string,
	terms: PostTerm[]
): Action {
	return { type: 'RECEIVE_POST_TERMS', taxonomy, terms };
}

export function endGutenbergOffer(): Action {
	return { type: 'END_GUTENBERG_OFFER' };
}

export function registerTip( id: string, tip: Tip ): Action {
	if (
		typeof tip?.text !== 'string' ||
		! [ tip.blocks, tip.keywords ].every(
			( list ) => ! list || Array.isArray( list )
		)
	) {
		throw new TypeError(
			'A tip needs a text, and its blocks and keywords are lists.'
		);
	}
	return { type: 'SET_TIP', id, tip };
}

export function unregisterTip( id: string ): Action {
	return { type: 'SET_TIP', id };
}

export function setPreview( entries: Entries | null ): Action {
	return { type: 'SET_PREVIEW', entries };
}

export function openScreen(
	route: Route,
	mode: 'push' | 'replace' | 'reset' = 'push'
): Action {
	return { type: 'OPEN_SCREEN', route, mode };
}

export function closeScreen(): Action {
	return { type: 'CLOSE_SCREEN' };
}
