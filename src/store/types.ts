import type { CheckDeclaration, Finding, Tip } from '../../types';
import type { Entries, GuidelinesDocument } from '../guidelines/types';

/** A category of posts, a tag or the like. */
export interface PostTerm {
	id: number;
	slug: string;
	name: string;
	parent?: number;
}

/** Mirrors Taxonomies.php. */
export interface Taxonomy {
	label: string;
	postTypes: string[];
	/** The post's field that has its terms, and the route that lists them, if it is in the REST API. */
	field: string | null;
	route: string;
	/** The term that a post with none is given, or 0. */
	default: number;
	/** Those that the open post came with. */
	saved: number[];
	/** At first, only those that bear on the guidelines' limits. */
	terms: PostTerm[];
}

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
	/** Labels of the post types that are gated, and judged as a whole. */
	postTypes: Record< string, string >;
	/** What checks of the post as a whole need to know of the site. */
	postFields: {
		home: string;
		/** The fields and taxonomies that each post type has. */
		byType: Record< string, string[] | undefined >;
		taxonomies: Record<
			string,
			| {
					label: string;
					isOffered: boolean;
					restBase: string | null;
					defaultTerm: number;
			  }
			| undefined
		>;
	};
	taxonomies: Record< string, Taxonomy >;
	/** The types of check that plugins declare on the server. For admins. */
	checkTypes: Record< string, CheckDeclaration >;
	starters: Record< string, { label: string; description: string } >;
	/** Whether Gutenberg's experiment left guidelines here, and whether they are still to be offered. */
	gutenberg: 'offered' | 'found' | null;
	tips: Record< string, Tip | undefined >;
	capabilities: string[];
	buildUrl: string;
	/** The script that runs the checks, and those of WordPress's that it imports. */
	worker: { url: string; scripts: string[] };
	settingsUrl: string;
	/** False in the widget editors and on the settings page. */
	hasPost?: boolean;
}

/** A screen of the admin's editor, or a chapter that anyone has opened to read. */
export interface Route {
	screen:
		| 'chapter'
		| 'list'
		| 'entry'
		| 'picker'
		| 'category'
		| 'style'
		| 'draft'
		| 'history'
		| 'transfer';
	id?: string;
	/** The words to mark in a chapter. */
	search?: string;
}

/** A finding in the post that is open. */
export interface OpenFinding {
	/** Stays the same while the text around it changes. */
	id: string;
	/** The block of the post that holds it, or that places its pattern. */
	clientId?: string;
	/** The block that shows it: the same, one inside that pattern, or the Footnotes or Featured Image block. */
	shownIn?: string;
	canFix: boolean;
	/** Those of its replacement and alternatives that can be made. */
	choices: string[];
	finding: Finding;
}

export interface State {
	findings: OpenFinding[];
	site: Omit< PageData, 'document' >;
	published: { id: number; version: number; entries: Entries };
	/** The draft, while an admin tries it in their own editor. */
	preview: Entries | null;
	/** The way to the open screen. Empty when none is open. */
	routes: Route[];
}

export type Action =
	| { type: 'RECEIVE_DOCUMENT'; document: GuidelinesDocument }
	| { type: 'RECEIVE_FINDINGS'; findings: OpenFinding[] }
	| { type: 'RECEIVE_POST_TERMS'; taxonomy: string; terms: PostTerm[] }
	| { type: 'END_GUTENBERG_OFFER' }
	| { type: 'SET_TIP'; id: string; tip?: Tip }
	| { type: 'SET_PREVIEW'; entries: Entries | null }
	| { type: 'OPEN_SCREEN'; route: Route; mode: 'push' | 'replace' | 'reset' }
	| { type: 'CLOSE_SCREEN' };

declare global {
	interface Window {
		editorGuidelinesData: PageData;
	}
}
