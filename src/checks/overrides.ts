/** Puts what a post says in place of what its synced pattern does. Mirrors Overrides.php. */
import { put } from './source';
import type { Source } from './source';
import type { BlockMarkup } from './subject';
import type { Edit } from './text/edits';
import { matches } from './text/element';
import { readMarkup } from './text/markup';

export const OVERRIDES = 'core/pattern-overrides';
export const TEXT_SOURCES: unknown[] = [ 'rich-text', 'html', 'text' ];

export interface Binding {
	source: string;
	args?: Record< string, unknown >;
}

/** For each attribute that is overridden, the keys that lead to its value in the core/block around it, and the value. */
export type Overrides = Record< string, [ string[], string ] >;

type Loose = { [ key: string ]: Loose | undefined };

/** Those that are well formed, by attribute. */
export const bindingsOf = (
	attributes: object
): Record< string, Binding | undefined > =>
	Object.fromEntries(
		Object.entries(
			( attributes as Loose ).metadata?.bindings ?? {}
		).filter( ( [ , binding ] ) => typeof binding?.source === 'string' )
	) as Record< string, never >;

export function overridesOf(
	attributes: object,
	host: object
): Overrides | undefined {
	// Core still shows the two shapes that came before this one.
	const keys = [
		( host as Loose ).content ? 'content' : 'overrides',
		String( ( attributes as Loose ).metadata?.name ?? '' ),
	];
	let values = ( host as Loose )[ keys[ 0 ] ]?.[ keys[ 1 ] ];
	if ( typeof values?.values === 'object' ) {
		values = values.values;
		keys.push( 'values' );
	}
	const bindings = bindingsOf( attributes );
	// The editor keeps rich text as an object until it is saved.
	const found = Object.entries< unknown >( values ?? {} )
		.filter(
			( [ attribute, value ] ) =>
				( typeof value === 'string' ||
					( value as Loose )?.toHTMLString ) &&
				( bindings[ attribute ] ?? bindings.__default )?.source ===
					OVERRIDES
		)
		.map( ( [ attribute, value ] ) => [
			attribute,
			[ [ ...keys, attribute ], String( value ) ],
		] );
	return found.length ? Object.fromEntries( found ) : undefined;
}

export function applyOverrides(
	source: Source,
	{ html, definitions, overrides = {}, hostPattern }: BlockMarkup
): void {
	const { elements } = readMarkup( html );
	const changes: Array< [ Edit, string[]? ] > = [];
	for ( const [ name, [ path, value ] ] of Object.entries( overrides ) ) {
		const {
			source: kind,
			selector = '*',
			attribute,
		} = definitions?.[ name ] ?? {};
		const element = elements.find( ( candidate ) =>
			matches( candidate, selector )
		);
		const {
			afterName = 0,
			innerFrom = 0,
			innerTo = html.length,
		} = element ?? {};
		if ( element && kind === 'attribute' ) {
			// Of two attributes with one name, the first counts.
			changes.push( [
				[
					afterName,
					afterName,
					` ${ attribute }="${ value.replaceAll( '"', '&quot;' ) }"`,
				],
			] );
		} else if ( element && TEXT_SOURCES.includes( kind ) ) {
			changes.push( [
				[ innerFrom, innerTo, value ],
				hostPattern ? undefined : path,
			] );
		}
	}
	let shift = 0;
	for ( const [ [ from, to, value ], path ] of changes.sort(
		( [ a ], [ b ] ) => a[ 0 ] - b[ 0 ]
	) ) {
		put( source, [ from + shift, to + shift, value ], path );
		shift += value.length - ( to - from );
	}
}
