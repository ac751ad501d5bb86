import type { Check } from '../../guidelines/types';
import { acronyms } from '../mechanics/acronyms';
import { readingGrade } from '../mechanics/reading-grade';
import { usage } from '../mechanics/usage';
import type { CheckType } from '../rule';

export interface Mechanics extends Check {
	rule: string;
	style?: string;
	below?: number;
	max?: number;
	except?: string[];
}

/** A rule of house style. */
export const mechanics: CheckType< Mechanics > = ( check, block ) => {
	switch ( check.rule ) {
		case 'acronyms':
			return acronyms( check, block );
		case 'reading_grade':
			return readingGrade( check, block );
		default:
			return usage( check, block );
	}
};
