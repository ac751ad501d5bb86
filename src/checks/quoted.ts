/** Keeps checks of wording out of what someone else said. Mirrors Quoted.php. */
import type { Check } from '../guidelines/types';
import { declarationOf } from './declarations';
import type { RuleHit } from './order';
import type { Subject } from './subject';
import { elementsIn } from './text/markup';
import { quotationsIn } from './text/quotations';
import type { Range } from './text/quotations';
import { overlapping } from './text/ranges';

export const QUOTE_BLOCKS: unknown[] = [ 'core/quote', 'core/pullquote' ];

export const isOfWording = ( { type }: Check ): boolean =>
	declarationOf( type ).wording !== false;

/** `block` is the block that the check is under. */
export const checksQuotations = (
	check: Check,
	block: string | null
): boolean =>
	check.quotations
		? check.quotations === 'check'
		: check.level === 'required' || QUOTE_BLOCKS.includes( block );

export function rangesIn( subject: Subject, number: number ): Range[] {
	const { prose, isQuoted } = subject.runs[ number ];
	if ( isQuoted || subject.isQuoted ) {
		return [ [ 0, prose.length ] ];
	}
	const marked = elementsIn( subject, number )
		.filter( ( { tag } ) => tag === 'q' )
		.map( ( { start, end = prose.length } ): Range => [ start, end ] );
	return [ ...quotationsIn( prose ), ...marked ];
}

/** Marks the hits that are in a quotation, and drops those whose check skips them. */
export function sortOutQuoted( subject: Subject, found: RuleHit[] ): RuleHit[] {
	const known = new Map< number, Range[] >();
	return found.filter( ( { rule, hit } ) => {
		const { run, start = 0, end = 0 } = hit;
		if ( run === undefined || ! rule.isOfWording ) {
			return true;
		}
		const ranges = known.get( run ) ?? rangesIn( subject, run );
		known.set( run, ranges );
		const touched = overlapping( ranges, start, end );
		const { text } = subject.runs[ run ];
		const parts = touched.map( ( [ from, to ] ) =>
			text.slice( Math.max( from, start ), Math.min( to, end ) )
		);
		// It is quoted if it starts in a quotation or is mostly in one, as a sentence with "she said" is.
		if (
			touched.some( ( [ from ] ) => from <= start ) ||
			2 * [ ...parts.join( '' ) ].length >
				[ ...text.slice( start, end ) ].length
		) {
			hit.isQuoted = true;
			return checksQuotations( rule.check, rule.block );
		}
		if ( parts.some( ( part ) => ! hit.replacement?.includes( part ) ) ) {
			delete hit.replacement;
		}
		return true;
	} );
}
