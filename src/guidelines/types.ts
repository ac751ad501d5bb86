import type { AppliedGuideline, Check, Level, TermSlugs } from '../../types';

export type { AppliedGuideline, Check, Level };

/** A category, or a block's rule. */
export interface Entry {
	guidelines: string;
	checks?: Check[];
	only_in?: TermSlugs;
	not_in?: TermSlugs;
	/** Categories only. */
	label?: string;
	public?: boolean;
	post_types?: string[];
	/** Blocks only, by `style:NAME` or `variation:NAME`. */
	variants?: Record< string, { guidelines: string } >;
}

/** By id: a category's slug, or a block's name, which alone has a slash. */
export type Entries = ReadonlyMap< string, Entry >;

/** As on the wire: categories by slug, and rules by block name under `blocks`. */
export type GuidelineCategories = Record<
	string,
	Entry | Record< string, Entry >
>;

export interface GuidelinesDocument {
	id: number;
	status: 'publish' | 'draft';
	version?: number;
	guideline_categories: GuidelineCategories;
}

/** A word to avoid. */
export interface Term {
	avoid: string;
	use?: string;
	alternatives?: string[];
	/** On a form of a listed term: `use` may not be in the same form. */
	is_unsure?: boolean;
	note?: string;
	match_case?: boolean;
}
