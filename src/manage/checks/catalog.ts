/** The check types as an admin meets them: a name, a starting point, and a summary. */
import { __, _n, sprintf } from '@wordpress/i18n';
import { describeCheck } from '../../checks/descriptions';
import { customTypes } from '../../checks/extensions';
import type { Term } from '../../checks/text/term-index';
import { levelLabels } from '../../components/level';
import type { Check } from '../../guidelines/types';

interface Offer {
	label: string;
	start?: object;
	blocksOnly?: boolean;
}

export function catalog(): Map< string, Offer > {
	const builtIn: Record< string, Offer > = {
		terms: {
			label: __( 'Words to avoid', 'editor-guidelines' ),
			start: { terms: [], forms: true },
		},
		length: {
			label: __( 'Length', 'editor-guidelines' ),
			start: { unit: 'words', max: 100 },
		},
		sentence_length: {
			label: __( 'Sentence length', 'editor-guidelines' ),
			start: { max: 25 },
		},
		case: {
			label: __( 'Capitals', 'editor-guidelines' ),
			start: { style: 'sentence' },
		},
		ending: {
			label: __( 'Closing punctuation', 'editor-guidelines' ),
			start: { avoid: '.' },
		},
		heading_order: { label: __( 'Heading order', 'editor-guidelines' ) },
		alt_text: { label: __( 'Alt text', 'editor-guidelines' ) },
		link_text: {
			label: __( 'Link text', 'editor-guidelines' ),
			start: { avoid: [ 'click here', 'read more' ] },
		},
		attribute: {
			label: __( 'Block setting', 'editor-guidelines' ),
			start: { name: '', required: true },
			blocksOnly: true,
		},
		count: {
			label: __( 'Number in a post', 'editor-guidelines' ),
			start: { max: 1 },
			blocksOnly: true,
		},
	};
	const added = Object.entries( customTypes() ).map(
		( [ type, custom ] ): [ string, Offer ] => [
			type,
			{ label: custom?.label ?? type },
		]
	);
	return new Map( [
		...Object.entries( builtIn ),
		...added.filter( ( [ type ] ) => ! ( type in builtIn ) ),
	] );
}

export const labelOf = ( { type }: Check ): string =>
	catalog().get( type )?.label ?? type;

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
		message,
		types,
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
	if ( ! catalog().has( check.type ) ) {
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
