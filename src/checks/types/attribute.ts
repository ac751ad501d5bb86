import { describeAttribute, settingText } from '../descriptions';
import type { CheckType } from '../rule';
import { TEXT_SOURCES } from '../overrides';
import type { Subject } from '../subject';
import { attributeOf, matches } from '../text/element';
import { visible } from '../text/words';

export type Setting = { name: string; allowed?: unknown[]; required?: boolean };

/** Empty if it is not set, and undefined if that cannot be known. Read from the markup, as the server has to. */
function read( subject: Subject, name: string ): string | undefined {
	const definition = subject.definitions?.[ name ];
	if ( ! definition?.source ) {
		const value = subject.attributes[ name ] ?? definition?.default;
		return value === undefined && ! definition
			? undefined
			: settingText( value );
	}

	const { source, selector = '*', attribute = '', type } = definition;
	if (
		( source !== 'attribute' && ! TEXT_SOURCES.includes( source ) ) ||
		matches( { tag: '', source: '', run: 0, start: 0 }, selector ) ===
			undefined
	) {
		return undefined;
	}
	const element = subject.elements.find( ( candidate ) =>
		matches( candidate, selector )
	);
	if ( source === 'attribute' ) {
		const value = element && attributeOf( element, attribute );
		return settingText( type === 'boolean' ? value !== undefined : value );
	}
	if ( ! element?.hasText ) {
		return '';
	}
	const { run, start, end } = element;
	return end === undefined
		? undefined
		: visible( subject.runs[ run ].text.slice( start, end ) );
}

/** A block's setting that is missing or out of bounds. Where its value cannot be known from the markup, nothing is reported. */
export const attribute: CheckType< Setting > = ( check ) => {
	const { name, required } = check;
	const allowed = ( check.allowed ?? [] ).map( settingText );
	const message = describeAttribute( check );
	const isWrong = ( text: string ) =>
		text ? allowed.length && ! allowed.includes( text ) : required;

	return {
		find( subject ) {
			const text = subject.bound.includes( name )
				? undefined
				: read( subject, name );
			return text !== undefined && isWrong( text )
				? [ { message, text, identity: `${ name }=${ text }` } ]
				: [];
		},
	};
};
