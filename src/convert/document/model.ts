/** What every reader makes, and what a guideline's Markdown can say. */

export interface Look {
	bold?: boolean;
	italic?: boolean;
	strike?: boolean;
	code?: boolean;
	href?: string;
	/** In points. */
	size?: number;
}

/** In its text, "\n" is a line break. */
export type Span = Look & { text: string };

export interface List {
	type: 'list';
	/** The first number, if it is numbered. */
	start?: number;
	/** Word processors write a nested list as several flat ones, each with its depth. */
	depth?: number;
	items: Block[][];
}

export type Block =
	| { type: 'paragraph'; spans: Span[] }
	/** Level 0 is the document's title. */
	| { type: 'heading'; level: number; spans: Span[] }
	| { type: 'quote'; blocks: Block[] }
	| { type: 'code'; text: string; language: string }
	| { type: 'table'; rows: Block[][][] }
	| { type: 'rule' }
	| List;

export const plainText = ( spans: Span[] ) =>
	spans.map( ( { text } ) => text ).join( '' );
