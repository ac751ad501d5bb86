/** The guidelines as a book: chapters with sections, and a list of words. */
import { checksOf } from './entries';
import { toSpans } from './markup/spans';
import { toPlainText } from './markup/tree';
import { splitSections } from './outline';
import type { Entry, Level, Term } from './types';

export interface Section {
	/** Without formatting. Empty for what stands above the first heading. */
	heading: string;
	/** How many other headings it is under. */
	depth: number;
	text: string;
}

/** The text of an entry, or of one of its variants. */
export interface Chapter {
	key: string;
	id: string;
	label: string;
	text: string;
}

export interface ListedTerm extends Term {
	/** Of the entry that it is under. */
	id: string;
	level: Level;
	message?: string;
}

export function sectionsOf( { text: whole }: Chapter ): Section[] {
	let above: number[] = [];
	return splitSections( whole ).map( ( { heading, level, text } ) => {
		above = [
			...above.filter( ( other ) => other && other < level ),
			level,
		];
		return {
			heading: toPlainText( toSpans( heading ) ),
			depth: above.length - 1,
			text,
		};
	} );
}

export function termsOf(
	entries: Array< [ string, Entry ] >,
	postType?: string
): ListedTerm[] {
	return entries.flatMap( ( [ id, entry ] ) =>
		checksOf( entry, postType ).flatMap( ( check ) =>
			check.type === 'terms'
				? ( check.terms as Term[] ).map( ( term ) => ( {
						...term,
						id,
						level: check.level ?? 'warning',
						message: check.message,
				  } ) )
				: []
		)
	);
}
