import { __ } from '@wordpress/i18n';
import { LIMITS, countCharacters } from '../../guidelines/limits';
import type { Entry } from '../../guidelines/types';
import { titleOf } from '../checks/catalog';
import { faultOf } from '../checks/fault';
import { unmatchedFault } from '../site-sections';

/** Why an entry cannot be saved as it is. */
export function findFault(
	entry: Entry,
	isCustom: boolean
): string | undefined {
	const texts = [ entry, ...Object.values( entry.variants ?? {} ) ];
	if (
		texts.some(
			( { guidelines } ) =>
				countCharacters( guidelines ) > LIMITS.guideline
		) ||
		countCharacters( entry.label ?? '' ) > LIMITS.label
	) {
		return __(
			'A field is too long. Shorten it, then save.',
			'editor-guidelines'
		);
	}
	const faulty = entry.checks?.find( faultOf );
	if ( faulty ) {
		return `${ titleOf( faulty ) }: ${ faultOf( faulty ) }`;
	}
	return isCustom && ! entry.label?.trim()
		? __( 'Give the category a name, then save.', 'editor-guidelines' )
		: unmatchedFault( entry );
}
