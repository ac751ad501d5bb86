import { toEntries } from '../guidelines/entries';
import type { GuidelinesDocument } from '../guidelines/types';
import type { Action, PageData, State } from './types';

function published( document: GuidelinesDocument ): State[ 'published' ] {
	return document.status === 'publish'
		? {
				id: document.id,
				version: document.version ?? 0,
				entries: toEntries( document.guideline_categories ),
		  }
		: { id: 0, version: 0, entries: new Map() };
}

export function initialState( { document, ...site }: PageData ): State {
	return {
		site,
		published: published( document ),
		preview: null,
		findings: [],
		routes: [],
	};
}

export function reducer( state: State, action: Action ): State {
	switch ( action.type ) {
		case 'RECEIVE_DOCUMENT': {
			const next = published( action.document );
			// Answers can overtake each other, and an equal one must not cause a render.
			return next.id === state.published.id &&
				next.version <= state.published.version
				? state
				: {
						...state,
						published: next,
						site: { ...state.site, problem: null },
				  };
		}
		case 'RECEIVE_FINDINGS':
			return { ...state, findings: action.findings };
		case 'RECEIVE_POST_TERMS': {
			const taxonomies = { ...state.site.taxonomies };
			const known = taxonomies[ action.taxonomy ];
			const byId = new Map(
				[ ...known.terms, ...action.terms ].map( ( term ) => [
					term.id,
					term,
				] )
			);
			taxonomies[ action.taxonomy ] = {
				...known,
				terms: [ ...byId.values() ],
			};
			return { ...state, site: { ...state.site, taxonomies } };
		}
		case 'END_GUTENBERG_OFFER':
			return { ...state, site: { ...state.site, gutenberg: 'found' } };
		case 'SET_TIP':
			return {
				...state,
				site: {
					...state.site,
					tips: { ...state.site.tips, [ action.id ]: action.tip },
				},
			};
		case 'SET_PREVIEW':
			return { ...state, preview: action.entries };
		case 'OPEN_SCREEN': {
			const kept = { push: Infinity, replace: -1, reset: 0 }[
				action.mode
			];
			return {
				...state,
				routes: [ ...state.routes.slice( 0, kept ), action.route ],
			};
		}
		case 'CLOSE_SCREEN':
			return { ...state, routes: state.routes.slice( 0, -1 ) };
		default:
			return state;
	}
}
