/** The blocks that a reader of some saved content gets. Mirrors PostText.php. */
import { parse } from '@wordpress/block-serialization-default-parser';
import type { Engine, PlacedBlock } from './engine';
import { overridesOf } from './overrides';
import type { Binding } from './overrides';
import { QUOTE_BLOCKS } from './quoted';
import type { BlockMarkup } from './subject';

type Parsed = ReturnType< typeof parse >;
type DefinitionsOf = ( name: string ) => BlockMarkup[ 'definitions' ];

export interface Site {
	/** A synced pattern, if it is published and has no password. */
	patternOf?: (
		id: number
	) => { title: string; content: string } | undefined;
	givesValue?: (
		name: string,
		attribute: string,
		binding: Binding
	) => boolean;
}

/** In characters. Ten patterns that each hold the next ten times would otherwise never end. The server refuses such a post. */
const MOST_BORROWED = 5 * 1024 * 1024;
const DEPTH = 100;

export const isHidden = ( attributes: Record< string, unknown > ): boolean =>
	( attributes.metadata as { blockVisibility?: unknown } | undefined )
		?.blockVisibility === false;

/** The core/block that some blocks are shown by. */
interface Host
	extends Pick< BlockMarkup, 'attributes' | 'pattern' | 'isQuoted' > {
	/** The patterns that it is inside, which it cannot show again. */
	around: number[];
}

function reader( engine: Engine, definitionsOf: DefinitionsOf, site: Site ) {
	let borrowed = 0;

	function pattern( host: Host, path: number[] ): PlacedBlock[] {
		const id = Number( host.attributes.ref );
		const found =
			id > 0 &&
			! host.around.includes( id ) &&
			path.length < DEPTH &&
			borrowed < MOST_BORROWED
				? site.patternOf?.( id )
				: undefined;
		borrowed += ( found?.content.length ?? 0 ) + 100;
		return found
			? walk( parse( found.content ), path, !! host.isQuoted, host, {
					id,
					title: found.title,
			  } )
			: [];
	}

	function walk(
		blocks: Parsed,
		parent: number[],
		inQuote: boolean,
		host?: Host,
		inside?: BlockMarkup[ 'pattern' ]
	): PlacedBlock[] {
		return blocks
			.filter(
				( { blockName, innerHTML } ) =>
					blockName || /[^\t-\r ]/.test( innerHTML )
			)
			.flatMap(
				( { blockName, attrs, innerHTML, innerBlocks }, index ) => {
					const name = blockName ?? 'core/freeform';
					const path = [ ...parent, index ];
					const attributes = attrs ?? {};
					const definitions = definitionsOf( name );
					// Core hides only a block that it knows.
					if ( definitions && isHidden( attributes ) ) {
						return [];
					}
					const isQuoted = inQuote || QUOTE_BLOCKS.includes( name );
					const examined = engine.examine( {
						isQuoted,
						name,
						attributes,
						html: innerHTML,
						definitions,
						givesValue: ( attribute, binding ) =>
							!! site.givesValue?.( name, attribute, binding ),
						pattern: inside,
						overrides:
							host && overridesOf( attributes, host.attributes ),
						hostPattern: host?.pattern,
					} );
					const around =
						host && inside ? [ ...host.around, inside.id ] : [];
					return [
						{ examined, path },
						...( name === 'core/block'
							? pattern(
									{
										attributes,
										pattern: inside,
										around,
										isQuoted,
									},
									path
							  )
							: [] ),
						...walk( innerBlocks, path, isQuoted, host, inside ),
					];
				}
			);
	}

	return { pattern, walk };
}

/** Examines the blocks of saved content, in document order. */
export const examineSaved = (
	engine: Engine,
	content: string,
	definitionsOf: DefinitionsOf = () => undefined,
	site: Site = {},
	isQuoted = false
): PlacedBlock[] =>
	reader( engine, definitionsOf, site ).walk(
		parse( content ),
		[],
		isQuoted
	);

/** Examines the blocks that a core/block with these attributes shows. Their paths go on from its own. */
export const examinePattern = (
	engine: Engine,
	attributes: Record< string, unknown >,
	definitionsOf: DefinitionsOf,
	site: Site,
	isQuoted = false
): PlacedBlock[] =>
	reader( engine, definitionsOf, site ).pattern(
		{ attributes, around: [], isQuoted },
		[]
	);
