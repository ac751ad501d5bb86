import type { Finding } from '../../types';
import { labelsOf } from './labels';
import {
	OVERRIDES,
	TEXT_SOURCES,
	applyOverrides,
	bindingsOf,
} from './overrides';
import type { Binding, Overrides } from './overrides';
import { add } from './source';
import type { Source } from './source';
import { readMarkup } from './text/markup';
import type { Markup } from './text/markup';

export interface AttributeDefinition {
	type?: string | string[];
	source?: string;
	selector?: string;
	attribute?: string;
	default?: unknown;
	enum?: unknown[];
	role?: string;
	__experimentalRole?: string;
}

export interface BlockMarkup {
	/** Null for anything but a block, which has a `field` in its place. */
	name: string | null;
	field?: Finding[ 'field' ];
	attributes: Record< string, unknown >;
	/** As saved, without its inner blocks. */
	html: string;
	/** Those of its block type, if that is registered. */
	definitions?: Record< string, AttributeDefinition | undefined >;
	/** Whether a binding gives a value when the page is shown. If not, readers get what is saved. */
	givesValue?: ( attribute: string, binding: Binding ) => boolean;
	/** Whether it is inside a Quote block. */
	isQuoted?: boolean;
	/** The synced pattern that it is in. */
	pattern?: Finding[ 'pattern' ];
	/** What the block around that pattern says in its place. */
	overrides?: Overrides;
	/** The pattern that those values are in, unless they are in the post. */
	hostPattern?: Finding[ 'pattern' ];
}

/** A block, title, excerpt, footnote or featured image, ready to be checked. Mirrors Subject.php. */
export interface Subject extends BlockMarkup, Markup {
	source: Source;
	/** The attributes that get their value when the page is shown, so that what is saved for them does not count. */
	bound: string[];
}

export function toSubject( block: BlockMarkup ): Subject {
	const { name, html, pattern, definitions } = block;
	const bound = Object.entries( bindingsOf( block.attributes ) ).flatMap(
		( [ attribute, binding ] ) =>
			binding &&
			binding.source !== OVERRIDES &&
			block.givesValue?.( attribute, binding )
				? attribute
				: []
	);
	const masked = bound
		.map( ( attribute ) => definitions?.[ attribute ] )
		.filter( ( definition ) => TEXT_SOURCES.includes( definition?.source ) )
		.map( ( definition ) => definition?.selector ?? '*' );

	const source = {
		html,
		regions: pattern ? [] : [ { from: 0, to: html.length } ],
	};
	if ( block.overrides ) {
		applyOverrides( source, block );
	}
	for ( const [ path, value ] of name ? labelsOf( block, bound ) : [] ) {
		add( source, value, pattern ? undefined : path );
	}
	return {
		...block,
		source,
		bound,
		...readMarkup( source.html, masked, name === 'core/freeform' ),
	};
}
