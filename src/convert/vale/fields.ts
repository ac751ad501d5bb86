/** Reads the keys that Vale's types of rule share. */
import { __, sprintf } from '@wordpress/i18n';
import { escape } from './phrases';

/** A rule's YAML, in which every value is text. Its keys are in lower case. */
export type ValeRule = Record< string, unknown >;

export const textOf = ( value: unknown ) =>
	typeof value === 'string' ? value : '';

export const listOf = ( value: unknown ) =>
	[ value ].flat().map( textOf ).filter( Boolean );

export const isOn = ( value: unknown ) =>
	/^(true|yes|on|1)$/i.test( textOf( value ) );

/** A map may be written as a list of maps. */
export const pairsOf = ( value: unknown ) =>
	[ value ]
		.flat()
		.flatMap( ( map ) =>
			map && typeof map === 'object' ? Object.entries( map ) : []
		)
		.map( ( [ key, item ] ) => [ key, listOf( item ).join( '|' ) ] );

export const wholeNumber = ( value: unknown ) =>
	Math.max( parseInt( textOf( value ), 10 ), 0 ) || undefined;

/** Each `%s` becomes the placeholder for what Vale would put there. */
export function messageOf( rule: ValeRule, places: string[] ): string {
	let next = 0;
	return textOf( rule.message )
		.replace( /%(?:%|(?:\[(\d)\])?([sdvq]))/g, ( _, number, verb ) => {
			if ( ! verb ) {
				return '%';
			}
			next = number ? Number( number ) : next + 1;
			const place = `{${ places[ next - 1 ] ?? 'found' }}`;
			return verb === 'q' ? `"${ place }"` : place;
		} )
		.replace( /\s+/g, ' ' )
		.trim()
		.replace( /^(.{499}).{2,}/su, '$1…' );
}

const PARTS =
	/^~?(text|sentence|paragraph|summary|list|blockquote|link|strong|emphasis|heading(\.h[1-6])?|table(\.(header|cell|caption))?|figure\.caption)$/;

/** None for all of the text. Throws if the rule is only about what a post does not have. */
export function scopeOf( rule: ValeRule ): string[] | undefined {
	const given = listOf( rule.scope );
	const scope = given.flatMap( ( selector ) => {
		const parts = selector
			.split( '&' )
			.map( ( part ) =>
				part
					.trim()
					.replace( /\.(md|html)$|(?<=^~?)text\.(?!md|html)/g, '' )
			)
			.filter( ( part ) => PARTS.test( part ) || part[ 0 ] !== '~' );
		return parts.every( ( part ) => PARTS.test( part ) )
			? parts.join( ' & ' ) || 'text'
			: [];
	} );
	if ( given.length && ! scope.length ) {
		throw new Error(
			sprintf(
				/* translators: %s: A Vale rule's scope, such as "raw". */
				__(
					'its scope, “%s”, is not part of the text that readers see.',
					'editor-guidelines'
				),
				given.join( ', ' )
			)
		);
	}
	return scope.length && ! scope.includes( 'text' ) ? scope : undefined;
}

export interface Action {
	remove?: true;
	edit?: string;
	edit_to?: string;
	/** Replacements for whatever is found. */
	choices?: string[];
}

/** Vale's ways to edit a match are all one: replacing an expression in it. */
export function actionOf( rule: ValeRule ): Action {
	const { name, params } = ( rule.action ?? {} ) as ValeRule;
	const [ how, first = '', second = '' ] = [ params ].flat().map( textOf );
	const [ marks, gap ] = [ `[${ escape( first ) }]+`, escape( first ) ];
	switch ( name === 'edit' && first ? `edit ${ how }` : name ) {
		case 'remove':
			return { remove: true };
		case 'replace':
			return { choices: listOf( params ) };
		case 'convert':
			return how === 'simple' ? { edit: '[-_]+', edit_to: ' ' } : {};
		case 'edit regex':
		case 'edit replace':
			return {
				edit: how === 'regex' ? first : gap,
				edit_to: second.replace( /\$\{(\d)\}/g, '$$$1' ),
			};
		case 'edit trim':
			return { edit: `^${ marks }|${ marks }$` };
		case 'edit trim_left':
			return { edit: `^${ marks }` };
		case 'edit trim_right':
			return { edit: `${ marks }$` };
		case 'edit remove':
			return { edit: marks };
		case 'edit truncate':
			return { edit: `${ gap }.*` };
		case 'edit split':
			return {
				edit: `^${ `.*?${ gap }`.repeat(
					Math.min( wholeNumber( second ) ?? 0, 5 )
				) }(.*?)(?:${ gap }.*)?$`,
				edit_to: '$1',
			};
		default:
			return {};
	}
}
