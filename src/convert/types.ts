export interface InputFile {
	path: string;
	bytes: Uint8Array;
}

export interface Page {
	path: string;
	title?: string;
	markdown: string;
}

export interface AcceptedCheck {
	entry: string;
	check: object;
}

export interface ConvertedGuide {
	editor_guidelines_guide: 1;
	pages: Page[];
	checks?: AcceptedCheck[];
	/** Checks made of Vale's rules. */
	rules?: object[];
}

export interface Link {
	href: string;
	label?: string;
}

/** A page as its reader found it, with what it says of its place in the guide. */
export interface SourcePage extends Page {
	/** A name to fall back on among several pages. */
	label?: string;
	weight?: number;
	permalink?: string;
	/** The links in its lists, by which an index page orders its neighbours. */
	links?: Link[];
}

/** What one conversion's readers share, and add to. */
export interface Job {
	encoding?: string;
	/** How many more bytes may be unpacked. */
	room: number;
	/** Markdown that pages may include, by path. */
	partials: Map< string, Uint8Array >;
	/** The text of Vale's rules, settings and vocabularies, by path. */
	vale: Map< string, string >;
	/** The alternative text of each picture that was left out. */
	pictures: string[];
	/** Paths, by what the admin should know about them. */
	notes: Record<
		'guessed' | 'unreadable' | 'passed' | 'chrome',
		Set< string >
	>;
}
