import { FAILSAFE_SCHEMA, load } from 'js-yaml';
import { parseFragment } from 'parse5';
import { parse } from 'smol-toml';
import { textOf } from '../document/elements';

export type FrontMatter = Record< string, unknown >;

const WEIGHT_KEYS = [
	'weight',
	'order',
	'nav_order',
	'sidebar_position',
	'position',
	'sort_order',
];

function readData( source: string, isToml: boolean ): FrontMatter | undefined {
	try {
		// With this schema, a title such as "1.10" or "No" stays as it was written.
		const data = isToml
			? parse( source )
			: load( source, { json: true, schema: FAILSAFE_SCHEMA } ) ??
			  ( source.trim() ? undefined : {} );
		// Prose between two rules may be valid YAML too, but has no key such as a program would read.
		return data &&
			typeof data === 'object' &&
			! Array.isArray( data ) &&
			( ! source.trim() ||
				Object.keys( data ).some( ( key ) =>
					/^([a-z_][\w.-]*|Title)$/.test( key )
				) )
			? ( data as FrontMatter )
			: undefined;
	} catch {
		// "title: Commas: a guide" is not YAML, but its meaning is plain.
		const pairs = [
			...source.matchAll( /^([a-z_][\w.-]*) *[:=] *(.*)$/gm ),
		];
		return pairs[ 0 ]?.index === 0
			? Object.fromEntries(
					pairs.map( ( [ , key, value ] ) => [
						key,
						value.trim().replace( /^(["'])(.*)\1$/, '$2' ),
					] )
			  )
			: undefined;
	}
}

export const textIn = ( value: unknown ) =>
	( /^(string|number)$/.test( typeof value ) &&
		String( value ).replace( /\s+/g, ' ' ).trim() ) ||
	undefined;

/** Parts a page from its front matter, if it has any, and reads what that says of its place in the guide. */
export function splitFrontMatter( text: string ): {
	body: string;
	data?: FrontMatter;
	title?: string;
	weight?: number;
	permalink?: string;
} {
	const found =
		/^\s*(---|\+\+\+)[ \t]*\n((?:.*\n)*?)(?:\1|\.\.\.)[ \t]*(?:\n|$)/.exec(
			text
		);
	const data = found && readData( found[ 2 ], found[ 1 ] === '+++' );
	if ( ! data ) {
		return { body: text };
	}
	return {
		body: text.slice( found[ 0 ].length ),
		data,
		// A template puts it straight into HTML, so it may have entities.
		title: textIn( data.title ?? data.Title )?.replace(
			/&#?\w+;/g,
			( entity ) => textOf( parseFragment( entity ) )
		),
		permalink: textIn( data.permalink ?? data.url ),
		weight: [
			...WEIGHT_KEYS.map( ( key ) => data[ key ] ),
			( ( data.sidebar ?? data.eleventyNavigation ) as FrontMatter )
				?.order,
		]
			.map( ( value ) => parseFloat( textIn( value ) ?? '' ) )
			.find( Number.isFinite ),
	};
}
