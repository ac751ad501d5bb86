import type { Entries, GuidelinesDocument } from '../guidelines/types';

/** What the server sends with the page. Mirrors PageData.php. */
export interface PageData {
	document: GuidelinesDocument;
	/** The categories that exist without an admin adding them. */
	categories: Record< string, { label: string; description: string } >;
	/** Where the server's filter overrules what a block says of itself. */
	contentBlocks: Record< string, boolean >;
	canManage: boolean;
	/** Why the stored guidelines cannot be read. For admins. */
	problem: string | null;
	postTypes: Record< string, string >;
	settingsUrl: string;
	/** False in the widget editors and on the settings page. */
	hasPost?: boolean;
}

/** A screen of the admin's editor. */
export interface Route {
	screen: 'list' | 'entry' | 'picker' | 'category' | 'draft' | 'history';
	id?: string;
}

export interface State {
	site: Omit< PageData, 'document' >;
	published: { id: number; version: number; entries: Entries };
	/** The draft, while an admin tries it in their own editor. */
	preview: Entries | null;
	/** The way to the open screen. Empty when none is open. */
	routes: Route[];
}

export type Action =
	| { type: 'RECEIVE_DOCUMENT'; document: GuidelinesDocument }
	| { type: 'SET_PREVIEW'; entries: Entries | null }
	| { type: 'OPEN_SCREEN'; route: Route; mode: 'push' | 'replace' | 'reset' }
	| { type: 'CLOSE_SCREEN' };

declare global {
	interface Window {
		editorGuidelinesData: PageData;
	}
}
