/** The types that other plugins build on. See docs/extending.md. */

export type Level = 'suggestion' | 'warning' | 'required';

/** The slugs of terms by taxonomy: `{ category: [ 'opinion' ] }`. A term includes its children. */
export type TermSlugs = Record< string, string[] >;

/** A rule that a machine can judge. Its other fields depend on its type. */
export interface Check {
	type: string;
	level?: Level;
	message?: string;
	/** A short name, which its findings carry. */
	name?: string;
	/** An address that explains the rule. */
	link?: string;
	post_types?: string[];
	/** It holds only for posts that have one of these terms. */
	only_in?: TermSlugs;
	/** It does not hold for posts that have one of these. */
	not_in?: TermSlugs;
	/** It is kept, and not run. */
	off?: boolean;
	[ field: string ]: unknown;
}

/** For each field of a check, the values that it may have, or whether it must be set. */
export type When = Record< string, unknown[] | boolean >;

export interface CheckField {
	name: string;
	/** `text` by default. `texts` and `values` are lists, and `rows` is a list of objects with `fields` of their own. */
	type?:
		| 'text'
		| 'url'
		| 'number'
		| 'flag'
		| 'choice'
		| 'texts'
		| 'values'
		| 'rows'
		| 'sections';
	label?: string;
	help?: string;
	required?: boolean;
	/** What the check's logic gets if the field is not set. */
	default?: unknown;
	/** The most characters of a text, or items of a list. */
	limit?: number;
	/** Labels by value. */
	choices?: Record< string, string >;
	fields?: CheckField[];
	/** The check has this field only if its others are so. */
	when?: When;
	/** What the form says if it is required and empty. */
	fault?: string;
	/** One of the plugin's own controls in place of the usual one, or `none`. */
	control?: string;
}

export interface CheckDeclaration {
	/** Names it in the admin's form. */
	label?: string;
	fields?: CheckField[];
	/** The fields of a new check. */
	start?: Record< string, unknown >;
	/** At least one of these fields must be set. The form otherwise says `fault`. */
	needsOneOf?: string[];
	fault?: string;
	/** False for a check that holds in a quotation too, whoever's the words are. */
	wording?: boolean;
	blocksOnly?: boolean;
	categoriesOnly?: boolean;
	/** The form edits such a check, but does not offer to add one. */
	importedOnly?: boolean;
	/** What it asks for: the first sentence that fits, with `{max}` for that field. */
	describe?: Array< { when?: When; text: string } >;
	/** How it words a number: the first that fits, with `%d` for the number. */
	plurals?: Array< { when?: When; singular: string; plural: string } >;
	/** Of `mechanics`: an example of each rule, and whether it is for English only. */
	rules?: Record< string, { help: string; english: boolean } >;
}

export interface Finding {
	check: string;
	level: Level;
	/** Null where `field` names another part of the post, or the content as a whole. */
	block: string | null;
	field?: 'title' | 'excerpt' | 'featured_image' | 'footnotes' | 'content';
	/** The ID of the footnote that it is in. */
	footnote?: string;
	/** The synced pattern that it has to be fixed in. */
	pattern?: { id: number; title: string };
	/** The block's place in the editor's tree. */
	path: number[];
	text: string;
	replacement?: string;
	/** The check's own name and link, if it has them. */
	name?: string;
	link?: string;
	/** Other replacements, for the writer to choose from. */
	alternatives?: string[];
	/** It is in a quotation, which only the writer may change. */
	quoted?: true;
	/** Its check was stopped here, so this text and all after it are unchecked by it. */
	unfinished?: true;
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
export interface CustomCheckType
	extends Omit< CheckDeclaration, 'describe' | 'plurals' > {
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
	/** What was left out to fit `maxChars`: an entry, or `entry#heading` for a section of one. */
	omitted: string[];
}

/** One guideline that applies to a block in the editor. */
export interface AppliedGuideline {
	/** The entry that it comes from. */
	id: string;
	source: 'block' | 'variant' | 'parent' | 'category';
	variant?: string;
	label: string;
	guidelines: string;
}

export interface Tip {
	/** Plain text, formatted as a guideline is. */
	text: string;
	/** It shows in the inspector for these blocks, and in the inserter when they match. */
	blocks?: string[];
	/** It shows in the inserter when one of these is searched for. */
	keywords?: string[];
	/** Hides it from users without this. A tip that must stay secret belongs in PHP. */
	capability?: string;
	/** Lower comes first; 10 by default. Ties go by ID. */
	order?: number;
}

/** `wp.data.select( 'editor-guidelines' )`. A result stays the same object until it changes. */
export interface Selectors {
	/** Each category's text by its slug, and the block rules' under `blocks`. */
	getAllGuidelines: () => Record< string, string | Record< string, string > >;
	/** Empty if there is none. */
	getGuideline: ( category: string ) => string;
	getBlockGuideline: ( name: string ) => string;
	getBlockGuidelines: () => Record< string, string >;
	getGuidelinesForBlock: ( clientId: string ) => AppliedGuideline[];
	isContentBlock: ( name: string ) => boolean;
	getFindings: ( clientId?: string ) => Finding[];
	getContext: ( options?: ContextOptions ) => Context;
	/** Those that this user sees, in order. */
	getTips: () => Array< Tip & { id: string } >;
}

/** `wp.data.dispatch( 'editor-guidelines' )`. */
export interface Actions {
	registerTip: ( id: string, tip: Tip ) => unknown;
	unregisterTip: ( id: string ) => unknown;
}
