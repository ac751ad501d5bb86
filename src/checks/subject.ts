import type { Finding } from '../../types';
import { labelsOf } from './labels';
import {
	OVERRIDES,
	TEXT_SOURCES,
	applyOverrides,
	bindingsOf,
} from './overrides';
import type { Binding, Overrides } from './overrides';
import type { Hit } from './rule';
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
	/** Whether it is inside a Quote block. */
	isQuoted?: boolean;
	/** The synced pattern that it is in. */
	pattern?: Finding[ 'pattern' ];
	/** What the block around that pattern says in its place. */
	overrides?: Overrides;
	/** The pattern that those values are in, unless they are in the post. */
	hostPattern?: Finding[ 'pattern' ];
}

/** All of a subject that is plain data, and so can be sent to the worker. */
export interface SubjectData extends BlockMarkup {
	source: Source;
	/** The attributes that get their value when the page is shown, so that what is saved for them does not count. */
	bound: string[];
	/** The selectors of those that are text. */
	masked: string[];
	/** What plugins' check types found in it, by the number of the check. */
	pluginHits?: Record< number, Hit[] >;
}

/** A block, title, excerpt, footnote or featured image, ready to be checked. Mirrors Subject.php. */
export type Subject = SubjectData & Markup;

/** The editor needs the text of only those blocks whose findings are in view. */
class LazyMarkup implements Markup {
	#markup?: Markup;

	private get markup(): Markup {
		const { source, masked, name } = this as object as SubjectData;
		this.#markup ??= readMarkup(
			source.html,
			masked,
			name === 'core/freeform'
		);
		return this.#markup;
	}

	get runs() {
		return this.markup.runs;
	}

	get elements() {
		return this.markup.elements;
	}
}

export const withMarkup = ( data: SubjectData ): Subject =>
	Object.assign( new LazyMarkup(), data );

/** `givesValue` says whether a binding gives a value when the page is shown. If not, readers get what is saved. */
export function toSubject(
	block: BlockMarkup,
	givesValue?: ( attribute: string, binding: Binding ) => boolean
): Subject {
	const { name, html, pattern, definitions } = block;
	const bound = Object.entries( bindingsOf( block.attributes ) ).flatMap(
		( [ attribute, binding ] ) =>
			binding &&
			binding.source !== OVERRIDES &&
			givesValue?.( attribute, binding )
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
	return withMarkup( { ...block, source, bound, masked } );
}
