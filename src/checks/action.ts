/** The fixes that a check works out from what it has found. Mirrors Action.php. */
import type { Hit } from './rule';
import { compile } from './text/expression';
import { MASK, before } from './text/words';

export interface Action {
	remove?: boolean;
	/** Each match of this in the text that was found becomes `edit_to`. */
	edit?: string;
	edit_to?: string;
}

function edited( found: string, edit: string, to: string ): string {
	let [ text, cursor ] = [ '', 0 ];
	for ( const { start, end, groups } of compile( edit, true ).matches(
		found
	) ) {
		text +=
			found.slice( cursor, start ) +
			to.replace( /\$([1-9])/g, ( _, number ) => groups[ number ] ?? '' );
		cursor = end;
	}
	return text + found.slice( cursor );
}

export function act( action: Action, prose: string, hit: Hit ): Hit {
	const { start = 0, end = 0 } = hit;
	const found = prose.slice( start, end );
	if ( found.includes( MASK ) ) {
		return hit;
	}
	if ( action.edit ) {
		const replacement = edited( found, action.edit, action.edit_to ?? '' );
		return replacement === found
			? hit
			: { ...hit, replacement, isWords: false };
	}
	// Only between two words, with no article that might have to change, is the sentence sure to be whole without it.
	return action.remove &&
		/^\p{Ll}/u.test( found ) &&
		/(?<!\ban?)(?<=\p{L}) $/iu.test( before( prose, start, 8 ) ) &&
		/^(?: (?!(?:and|or|but) )\p{L}|[.!?])/u.test(
			prose.slice( end, end + 8 )
		)
		? {
				...hit,
				replacement: '',
				isWords: false,
				changes: [ [ start - 1, end, '' ] ],
		  }
		: hit;
}
