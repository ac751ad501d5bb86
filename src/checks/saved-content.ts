import { parse } from '@wordpress/block-serialization-default-parser';
import type { Engine, PlacedBlock } from './engine';
import type { BlockMarkup } from './subject';

type Parsed = ReturnType< typeof parse >;

/** Examines the blocks of saved content, in document order. */
export function examineSaved(
	engine: Engine,
	content: string,
	definitionsOf: ( name: string ) => BlockMarkup[ 'definitions' ] = () =>
		undefined
): PlacedBlock[] {
	const walk = ( blocks: Parsed, parent: number[] ): PlacedBlock[] =>
		blocks
			.filter(
				( { blockName, innerHTML } ) =>
					blockName || /[^\t-\r ]/.test( innerHTML )
			)
			.flatMap(
				( { blockName, attrs, innerHTML, innerBlocks }, index ) => {
					const name = blockName ?? 'core/freeform';
					const path = [ ...parent, index ];
					const examined = engine.examine( {
						name,
						attributes: attrs ?? {},
						html: innerHTML,
						definitions: definitionsOf( name ),
					} );
					return [ { examined, path }, ...walk( innerBlocks, path ) ];
				}
			);
	return walk( parse( content ), [] );
}
