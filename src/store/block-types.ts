/** Reads what the block editor knows of block types and blocks. */
import { getBlockType, store as blocksStore } from '@wordpress/blocks';
import type { useRegistry } from '@wordpress/data';
import { __, sprintf } from '@wordpress/i18n';
import type { BlockMarkup } from '../checks/subject';

export type Registry = ReturnType< typeof useRegistry >;
export type Select = Registry[ 'select' ];

export interface Variant {
	key: string;
	label: string;
}

export const definitionsOf = ( name: string ) =>
	getBlockType( name )?.attributes as BlockMarkup[ 'definitions' ];

/** The styles and variations of a block type. */
export function variantsOf( select: Select, name: string ): Variant[] {
	const { getBlockStyles, getBlockVariations } = select( blocksStore );
	return [
		...( getBlockStyles( name ) ?? [] ).map( ( style ) => ( {
			key: `style:${ style.name }`,
			label: style.label ?? style.name,
		} ) ),
		...( getBlockVariations( name ) ?? [] )
			// The editor cannot tell when a block is a variation that has no `isActive`.
			.filter( ( variation ) => variation.isActive )
			.map( ( variation ) => ( {
				key: `variation:${ variation.name }`,
				label: variation.title,
			} ) ),
	];
}

export function titleOf(
	select: Select,
	name: string,
	variant?: string
): string {
	const title = select( blocksStore ).getBlockType( name )?.title ?? name;
	if ( ! variant ) {
		return title;
	}
	return sprintf(
		/* translators: 1: A block's title. 2: The name of one of its styles or variations. */
		__( '%1$s: %2$s', 'editor-guidelines' ),
		title,
		variantsOf( select, name ).find( ( { key } ) => key === variant )
			?.label ?? variant.replace( /^\w+:/, '' )
	);
}

export function activeVariants(
	select: Select,
	name: string,
	attributes: Record< string, unknown >
): string[] {
	const { getBlockStyles, getActiveBlockVariation } = select( blocksStore );
	const style =
		/(?:^|\s)is-style-(\S+)/.exec(
			String( attributes.className )
		)?.[ 1 ] ??
		getBlockStyles( name )?.find( ( { isDefault } ) => isDefault )?.name ??
		'default';
	const variation = getActiveBlockVariation( name, attributes )?.name;
	return [
		`style:${ style }`,
		...( variation ? [ `variation:${ variation }` ] : [] ),
	];
}

/** By its name, since the widget editors must not load the package that has this store. */
export function currentPostType( select: Select ): string | undefined {
	return select( 'core/editor' )?.getCurrentPostType() ?? undefined;
}
