/** A hit, with its rule and its place in the post. Mirrors Finding.php. */
import type { Finding } from '../../types';
import { overlap } from './order';
import type { RuleHit } from './order';
import type { Hit } from './rule';
import type { Subject } from './subject';
import { applyEdits, replaceText } from './text/edits';
import { fold } from './text/words';

export type Place = Pick< Finding, 'block' | 'field' | 'path' >;

export interface Located {
	finding: Finding;
	hit: Hit;
	/** None for the post as a whole. */
	subject?: Subject;
	clientId?: string;
}

export function toFinding(
	{ rule: { check }, hit }: RuleHit,
	{ block, field, path }: Place
): Finding {
	return {
		check: check.type,
		level: check.level ?? 'warning',
		block,
		...( field && { field } ),
		path,
		text: hit.text ?? '',
		...( hit.replacement !== undefined && {
			replacement: hit.replacement,
		} ),
		message: `${ check.message?.trim() || hit.message } ${
			hit.note ?? ''
		}`.trim(),
	};
}

/** What an author ignores. It has no position in it, so it holds when blocks move. */
export function ignoreKey( {
	finding: { check, block, field, text },
	hit,
}: Located ): string {
	const key =
		check === 'terms'
			? `terms|${ fold( text ) }`
			: `${ check }|${ block ?? field }|${ hit.identity ?? text }`;
	return key.length > 200 ? [ ...key ].slice( 0, 200 ).join( '' ) : key;
}

/** A subject's markup with these replacements made. The hits are in order of position. */
export function fixMarkup( subject: Subject, hits: Hit[] ): string {
	let last: Hit | undefined;
	const edits = hits.flatMap( ( hit ) => {
		const { run, start = 0, end = 0, replacement } = hit;
		if (
			run === undefined ||
			replacement === undefined ||
			( last && overlap( last, hit ) )
		) {
			return [];
		}
		last = hit;
		return replaceText( subject.runs[ run ], start, end, replacement );
	} );
	return applyEdits( subject.html, edits );
}
