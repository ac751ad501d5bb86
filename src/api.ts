/** The types that other plugins build on. See docs/extending.md. */

export type Level = 'suggestion' | 'warning' | 'required';

/** A rule that a machine can judge. Its other fields depend on its type. */
export interface Check {
	type: string;
	level?: Level;
	message?: string;
	post_types?: string[];
	[ field: string ]: unknown;
}

export interface Finding {
	check: string;
	level: Level;
	/** Null where `field` names the title, the excerpt or the content as a whole. */
	block: string | null;
	field?: 'title' | 'excerpt' | 'content';
	/** The block's place in the editor's tree. */
	path: number[];
	text: string;
	replacement?: string;
	message: string;
}

export interface CheckedBlock {
	/** Null for the title or the excerpt. */
	name: string | null;
	attributes: Record< string, unknown >;
	/** As saved, without its inner blocks. */
	html: string;
	/** One for each paragraph, cell or caption, with code and URLs left out. */
	texts: string[];
}

/** What a plugin adds with the `editorGuidelines.checkTypes` filter. */
export interface CustomCheckType {
	/** Names it in the admin's form. */
	label?: string;
	describe?: ( check: Check ) => string;
	find: (
		check: Check,
		block: CheckedBlock
	) => Array< { message: string; text?: string; replacement?: string } >;
}

export interface ContextOptions {
	/** Only the rules for this block and the blocks around it. By default, those for all the post's blocks. */
	clientId?: string;
	/** The same, for the selected blocks. */
	selection?: boolean;
	/** Only the rules of these block types. */
	blocks?: string[];
	categories?: string[];
	format?: 'markdown' | 'xml';
	maxChars?: number;
}

export interface Context {
	text: string;
	version: number;
	/** The entries that were left out to fit `maxChars`. */
	omitted: string[];
}
