/** A finding in its sentence. Mirrors Excerpt.php. */
import { changesOf } from './finding';
import type { Located } from './finding';
import { applyEdits } from './text/edits';
import { splitSentences } from './text/sentences';
import { MASK } from './text/words';

/** In characters, on each side. */
const REACH = 90;

export interface Excerpt {
	before: string;
	text: string;
	after: string;
	/** What takes the place of `text`. */
	fixed?: string;
}

const tidy = ( text: string ): string =>
	text.replaceAll( MASK, '' ).replace( /\s+/g, ' ' );

/** With `isFixed`, `text` is all that the fix changes, which may include an article. */
export function excerptOf(
	{ subject, hit }: Located,
	isFixed = false
): Excerpt | undefined {
	const run = subject?.runs[ hit.run ?? -1 ];
	if ( ! subject || ! run ) {
		return undefined;
	}
	const changes = isFixed ? changesOf( subject, hit ) : [];
	const start = Math.min(
		hit.start ?? 0,
		...changes.map( ( [ from ] ) => from )
	);
	const end = Math.max( hit.end ?? 0, ...changes.map( ( [ , to ] ) => to ) );
	const sentences = splitSentences( run.prose );
	const first =
		sentences.filter( ( [ from ] ) => from <= start ).at( -1 )?.[ 0 ] ??
		start;
	const last = sentences.find( ( [ , to ] ) => to >= end )?.[ 1 ] ?? end;
	const lead = [ ...tidy( run.text.slice( first, start ) ) ];
	const trail = [ ...tidy( run.text.slice( end, last ) ) ];
	const fixed = applyEdits( run.text.slice( 0, end ), changes );
	return {
		before:
			lead.length > REACH
				? `…${ lead
						.slice( -REACH )
						.join( '' )
						.replace( /^\S{0,20} /, '' ) }`
				: lead.join( '' ),
		text: tidy( run.text.slice( start, end ) ),
		after:
			trail.length > REACH
				? `${ trail
						.slice( 0, REACH )
						.join( '' )
						.replace( / \S{0,20}$/, '' ) }…`
				: trail.join( '' ),
		...( changes.length > 0 && { fixed: tidy( fixed.slice( start ) ) } ),
	};
}
