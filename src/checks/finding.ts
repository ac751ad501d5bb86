/** A hit, with its rule and its place in the post. Mirrors Finding.php. */
import type { Check, Finding } from '../../types';
import { fillIn } from './message';
import { overlap } from './order';
import type { RuleHit } from './order';
import type { Hit } from './rule';
import { TEXT_SOURCES } from './overrides';
import { edited, regionOf } from './source';
import type { Subject } from './subject';
import { replaceText } from './text/edits';
import type { Edit } from './text/edits';
import { touches } from './text/ranges';
import { fitIn } from './text/replacement';
import { fold } from './text/words';

export type Place = Pick< Finding, 'block' | 'field' >;

/** What is still needed of a hit once its finding has been worded. */
export type Mark = Omit< Hit, 'message' | 'note' | 'values' | 'settle' >;

/** What the engine gives for a hit. Its finding has yet to get a path. */
export interface Found {
	/** The number of its check. */
	check: number;
	finding: Finding;
	hit: Mark;
	/** Those of its replacement and alternatives that can be made. */
	choices: string[];
}

export interface Located extends Omit< Found, 'check' > {
	/** Stays the same while the text around it changes. */
	id: string;
	check: Check;
	/** None for the post as a whole. */
	subject?: Subject;
	clientId?: string;
}

/** The pattern in which a hit has to be fixed. Mirrors Subject.php. */
function patternOf(
	{ pattern, hostPattern, overrides = {}, definitions }: Subject,
	{ start, end }: Hit
): Finding[ 'pattern' ] {
	return Object.keys( overrides ).some(
		( attribute ) =>
			start === end ||
			TEXT_SOURCES.includes( definitions?.[ attribute ]?.source )
	)
		? hostPattern
		: pattern;
}

function toFinding(
	{ rule: { check }, hit }: RuleHit,
	{ block, field }: Place,
	subject?: Subject
): Finding {
	const pattern = subject?.pattern && patternOf( subject, hit );
	return {
		check: check.type,
		level:
			hit.isDoubtful && check.level === 'required'
				? 'warning'
				: check.level ?? 'warning',
		block,
		...( field && { field } ),
		path: [],
		text: hit.text ?? '',
		...( hit.replacement !== undefined && {
			replacement: hit.replacement,
		} ),
		message: `${
			( ! hit.isUnfinished &&
				fillIn( check.message?.trim() ?? '', hit ) ) ||
			hit.message
		} ${ hit.note ?? '' }`.trim(),
		// A check of a block's setting has that setting's name, and none of its own.
		...( check.name && check.type !== 'attribute' && { name: check.name } ),
		...( check.link && { link: check.link } ),
		...( hit.alternatives && { alternatives: hit.alternatives } ),
		...( hit.isUnfinished && { unfinished: true } ),
		...( hit.isQuoted && { quoted: true } ),
		...( pattern && { pattern } ),
	};
}

/** What an author ignores. It has no position in it, so it holds when blocks move. */
export function ignoreKey( {
	finding: { check, block, field, text },
	hit,
}: Pick< Found, 'finding' | 'hit' > ): string {
	const key =
		check === 'terms'
			? `terms|${ fold( text ) }`
			: `${ check }|${ block ?? field }|${ hit.identity ?? text }`;
	return key.length > 200 ? [ ...key ].slice( 0, 200 ).join( '' ) : key;
}

/** What a hit's replacement changes in its run's text. */
export function changesOf( { runs }: Subject, hit: Mark ): Edit[] {
	const { run, start = 0, end = 0, replacement } = hit;
	if ( run === undefined || replacement === undefined ) {
		return [];
	}
	return hit.isWords
		? fitIn( runs[ run ].prose, start, end, replacement ) ?? []
		: hit.changes ?? [ [ start, end, replacement ] ];
}

/** The same in the markup. None unless all of it can be made. */
function editsOf( subject: Subject, hit: Mark ): Edit[] {
	const parts = changesOf( subject, hit ).map( ( change ) =>
		replaceText( subject.runs[ hit.run ?? 0 ], ...change )
	);
	return parts.every(
		( edits ) =>
			edits.length &&
			edits.every( ( edit ) => regionOf( subject.source, edit ) )
	)
		? parts.flat()
		: [];
}

export function toFound(
	item: RuleHit,
	place: Place,
	subject?: Subject
): Found {
	const { message, note, values, settle, ...hit } = item.hit;
	return {
		check: item.rule.number,
		finding: toFinding( item, place, subject ),
		hit,
		choices: [ hit.replacement ?? [], hit.alternatives ?? [] ]
			.flat()
			.filter(
				( replacement ) =>
					subject &&
					editsOf( subject, { ...hit, replacement } ).length
			),
	};
}

/** The hits are in order of position. */
function editsOfAll( subject: Subject, hits: Mark[] ): Edit[] {
	// A line's capitals wait until its words have been replaced.
	const reworded: Array< Array< [ number, number ] > > = [];
	for ( const { run = 0, start = 0, end = 0, ...hit } of hits ) {
		if (
			! hit.changes &&
			hit.replacement !== undefined &&
			! hit.isQuoted
		) {
			( reworded[ run ] ??= [] ).push( [ start, end ] );
		}
	}
	const givesWay = ( { changes, run = 0, start = 0, end = 0 }: Mark ) =>
		!! changes && touches( reworded[ run ] ?? [], start, end );
	let last: Mark | undefined;
	return hits.flatMap( ( hit ) => {
		const start = changesOf( subject, hit )[ 0 ]?.[ 0 ];
		if (
			start === undefined ||
			givesWay( hit ) ||
			( last && overlap( last, { ...hit, start } ) )
		) {
			return [];
		}
		last = hit;
		return editsOf( subject, hit );
	} );
}

/** A subject's own markup with these replacements made. */
export function fixMarkup( subject: Subject, hits: Mark[] ): string {
	const own = subject.source.regions.find( ( { path } ) => ! path );
	return own
		? edited( subject.source, own, editsOfAll( subject, hits ) )
		: subject.html;
}

/** The attributes that these replacements change: the block's own or, if it has `overrides`, those of the core/block around it. */
export function fixValues(
	subject: Subject,
	hits: Mark[]
): Array< { path: string[]; value: string } > {
	const { source } = subject;
	const edits = editsOfAll( subject, hits );
	return source.regions.flatMap( ( region ) =>
		region.path &&
		edits.some( ( edit ) => regionOf( source, edit ) === region )
			? { path: region.path, value: edited( source, region, edits ) }
			: []
	);
}
