/** Writes sections as Markdown or XML. Mirrors Renderer.php. */
import { escapeText } from '../checks/text/edits';
import { countCharacters } from '../guidelines/limits';
import { fit } from './fit';
import type { Section } from './sections';

function markdown( { kind, label, text, checks, variants }: Section ): string {
	return [
		`## ${ kind === 'block' ? 'Block: ' : '' }${ label }`,
		text,
		checks
			.map( ( [ level, line ] ) => `- [${ level }] ${ line }` )
			.join( '\n' ),
		...variants.flatMap( ( [ key, variant ] ) => [
			`### ${ key }`,
			variant,
		] ),
	]
		.filter( Boolean )
		.join( '\n\n' );
}

// XML has no way to write most control characters.
const escape = ( text: string ): string =>
	escapeText( text ).replace(
		/[^\t\n\r -\uFFFD\u{10000}-\u{10FFFF}]/gu,
		'\uFFFD'
	);
const quote = ( text: string ): string =>
	`"${ escape( text ).replaceAll( '"', '&quot;' ) }"`;

function xml( { kind, label, text, checks, variants }: Section ): string {
	return [
		`<${ kind } name=${ quote( label ) }>`,
		escape( text ),
		...checks.map(
			( [ level, line ] ) =>
				`<check level="${ level }">${ escape( line ) }</check>`
		),
		...variants.map(
			( [ key, variant ] ) =>
				`<variant name=${ quote( key ) }>${ escape(
					variant
				) }</variant>`
		),
		`</${ kind }>`,
	]
		.filter( Boolean )
		.join( '\n' );
}

/** The sections come least specific first, which is the order in which they are left out. */
export function render(
	sections: Section[],
	format?: string,
	maxChars = Infinity
): { text: string; omitted: string[] } {
	const [ open, gap, close ] =
		format === 'xml'
			? [ '<guidelines>\n', '\n', '\n</guidelines>' ]
			: [ '', '\n\n', '' ];
	const write = format === 'xml' ? xml : markdown;
	const sizeOf = ( section: Section ): number =>
		countCharacters( write( section ) + gap );
	const room = maxChars + gap.length - ( open + close ).length;
	const { kept, omitted } =
		room === Infinity ||
		sections.reduce( ( sum, section ) => sum + sizeOf( section ), 0 ) <=
			room
			? { kept: sections, omitted: [] }
			: fit( sections, room, sizeOf );
	return {
		text: kept.length ? open + kept.map( write ).join( gap ) + close : '',
		omitted,
	};
}
