/** The check types as an admin meets them: a name, a starting point, and a summary. */
import { select } from '@wordpress/data';
import { __, _n, sprintf } from '@wordpress/i18n';
import type { CheckDeclaration } from '../../../types';
import { BUILT_IN, declarationOf, translate } from '../../checks/declarations';
import { describeCheck } from '../../checks/descriptions';
import { customTypes } from '../../checks/extensions';
import type { Term } from '../../checks/text/term-index';
import { levelLabels } from '../../components/level';
import type { Check } from '../../guidelines/types';
import { store } from '../../store';
import { describeLimits } from '../site-sections';

/** The plugin's own types, and then those that others declare on the server or in the browser. */
export function catalog(): Map< string, CheckDeclaration > {
	const { checkTypes } = select( store ).getSite();
	const types = new Map( BUILT_IN );
	for ( const type of Object.keys( { ...checkTypes, ...customTypes() } ) ) {
		types.set(
			type,
			BUILT_IN.get( type ) ?? {
				...checkTypes[ type ],
				...declarationOf( type ),
			}
		);
	}
	return types;
}

export const labelOf = ( { type }: Check ): string =>
	translate( catalog().get( type )?.label ) || type;

/** Its own name, if it has one. A type may mean something else by `name`. */
const nameOf = ( check: Check ): string | undefined =>
	declarationOf( check.type ).fields?.some( ( { name } ) => name === 'name' )
		? undefined
		: ( check.name as string | undefined );

export const titleOf = ( check: Check ): string =>
	nameOf( check ) || labelOf( check );

/** Everything about a check in words, a term to a line, for comparing. */
export function checkLines( id: string, check: Check ): string[] {
	const {
		type,
		level = 'warning',
		message,
		post_types: types,
		except,
		terms,
		...rest
	} = check;
	const details = [
		levelLabels()[ level ],
		check.off && __( 'Off', 'editor-guidelines' ),
		nameOf( check ),
		check.link,
		message,
		types,
		...describeLimits( check ),
		except,
		check.forms && __( 'Word forms', 'editor-guidelines' ),
		check.allowed &&
			check.required &&
			__( 'Must be filled in', 'editor-guidelines' ),
	]
		.filter( Boolean )
		.join( '; ' );
	return (
		describeCheck( id, check ) || `${ type } ${ JSON.stringify( rest ) }`
	)
		.split( '\n' )
		.map( ( line, row ) => {
			const exact =
				type === 'terms' && ( terms as Term[] )[ row ]?.match_case;
			return `${ line } (${ details }${
				exact ? `; ${ __( 'Match case', 'editor-guidelines' ) }` : ''
			})`;
		} );
}

/** One line, however many terms there are. */
export function summarize( id: string, check: Check ): string {
	if ( ! BUILT_IN.has( check.type ) && ! customTypes()[ check.type ] ) {
		return __(
			'No active plugin runs this check in the editor. It is kept.',
			'editor-guidelines'
		);
	}
	const count = check.type === 'terms' ? ( check.terms as Term[] ).length : 1;
	return count === 1
		? describeCheck( id, check )
		: sprintf(
				/* translators: %d: A number. */
				_n( '%d term', '%d terms', count, 'editor-guidelines' ),
				count
		  );
}
