import { readMarkup } from './text/markup';
import type { Markup } from './text/markup';

export interface AttributeDefinition {
	type?: string | string[];
	source?: string;
	selector?: string;
	attribute?: string;
	default?: unknown;
}

export interface BlockMarkup {
	/** Null for the title or the excerpt. */
	name: string | null;
	attributes: Record< string, unknown >;
	/** As saved, without its inner blocks. */
	html: string;
	/** Those of its block type, if that is registered. */
	definitions?: Record< string, AttributeDefinition | undefined >;
}

/** A block, title or excerpt, ready to be checked. Mirrors Subject.php. */
export type Subject = BlockMarkup & Markup;

export const TEXT_SOURCES: unknown[] = [ 'rich-text', 'html', 'text' ];

const boundAttributes = ( { attributes }: BlockMarkup ): string[] =>
	Object.keys(
		( attributes.metadata as { bindings?: object } )?.bindings ?? {}
	);

/** A bound attribute gets its value when the page is shown, so what is saved for it does not count. */
export function isBound( block: BlockMarkup, attribute: string ): boolean {
	return boundAttributes( block ).some(
		( name ) => name === attribute || name === '__default'
	);
}

export function toSubject( block: BlockMarkup ): Subject {
	const masked = boundAttributes( block )
		.map( ( name ) => block.definitions?.[ name ] )
		.filter(
			( definition ) =>
				! definition || TEXT_SOURCES.includes( definition.source )
		)
		.map( ( definition ) => definition?.selector ?? '*' );
	return {
		...block,
		...readMarkup( block.html, masked, block.name === 'core/freeform' ),
	};
}
