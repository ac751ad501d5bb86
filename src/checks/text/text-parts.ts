/** The parts of a block's text that a check's `scope` names. Mirrors TextParts.php. */
import { hitAt } from '../rule';
import type { Hit } from '../rule';
import type { Subject } from '../subject';
import { elementsIn } from './markup';
import type { Run } from './markup';
import { touches } from './ranges';
import { splitSentences } from './sentences';

/** Its run, where it starts in that, and its prose. */
export type Stretch = [ run: number, start: number, text: string ];

const INLINE: Record< string, string[] | undefined > = {
	link: [ 'a' ],
	strong: [ 'strong', 'b' ],
	emphasis: [ 'em', 'i' ],
};

const BY_TAG = new Map( [
	[ 'li', 'list' ],
	[ 'th', 'table.header' ],
	[ 'td', 'table.cell' ],
	[ 'caption', 'table.caption' ],
	[ 'figcaption', 'figure.caption' ],
] );

function kindOf( subject: Subject, { tag, isQuoted }: Run ): string {
	if ( subject.field === 'title' || /^h[1-6]$/.test( tag ) ) {
		return `heading.${ subject.field === 'title' ? 'h1' : tag }`;
	}
	return (
		BY_TAG.get( tag ) ??
		( isQuoted || subject.isQuoted ? 'blockquote' : 'paragraph' )
	);
}

function isOfKind( kind: string, part: string ): boolean {
	switch ( part ) {
		case 'sentence':
			return ! kind.startsWith( 'heading' );
		case 'summary':
			return kind === 'paragraph';
		default:
			return (
				part === 'text' ||
				!! INLINE[ part ] ||
				`${ kind }.`.startsWith( `${ part }.` )
			);
	}
}

function rangesOf(
	subject: Subject,
	run: number,
	parts: string[]
): Array< [ number, number ] > {
	const { prose } = subject.runs[ run ];
	const tags = parts.flatMap( ( part ) => INLINE[ part ] ?? [] );
	if ( tags.length ) {
		return elementsIn( subject, run )
			.filter( ( item ) => tags.includes( item.tag ) )
			.map( ( { start, end = prose.length } ) => [ start, end ] );
	}
	return parts.includes( 'sentence' )
		? splitSentences( prose )
		: [ [ 0, prose.length ] ];
}

/** Each selector is parts joined by `&`, of which one with `~` must not hold. No text is given twice. */
export function stretchesOf( subject: Subject, scope?: string[] ): Stretch[] {
	if ( ! scope?.length ) {
		return subject.runs.map( ( { prose }, run ) => [ run, 0, prose ] );
	}
	const selectors = scope.map( ( selector ) => selector.split( / *& */ ) );
	return subject.runs.flatMap( ( text, run ) => {
		const kind = kindOf( subject, text );
		let taken: Array< [ number, number ] > = [];
		for ( const parts of selectors ) {
			const holds = parts.every( ( part ) =>
				part[ 0 ] === '~'
					? !! INLINE[ part.slice( 1 ) ] ||
					  ! isOfKind( kind, part.slice( 1 ) )
					: isOfKind( kind, part )
			);
			const earlier = taken;
			taken = earlier.concat(
				( holds ? rangesOf( subject, run, parts ) : [] ).filter(
					( [ start, end ] ) => ! touches( earlier, start, end )
				)
			);
		}
		return taken.map(
			( [ start, end ] ): Stretch => [
				run,
				start,
				text.prose.slice( start, end ),
			]
		);
	} );
}

/** A hit by its place in the text that was searched. */
export type TextHit = Hit & { start: number; end: number };

/** Searches each text in a scope by itself, and places what is found in the subject. */
export const searchTexts = < Found extends TextHit >(
	subject: Subject,
	search: ( text: string ) => Found[],
	scope?: string[]
): Found[] =>
	stretchesOf( subject, scope ).flatMap( ( [ run, at, text ] ) =>
		search( text ).map( ( hit ) => ( {
			...hit,
			...hitAt( subject, run, at + hit.start, at + hit.end, hit.message ),
		} ) )
	);
