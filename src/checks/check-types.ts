/** Turns the checks in the guidelines into rules. Mirrors CheckTypes.php. */
import { withDefaults } from './declarations';
import { contain } from './extensions';
import type { PlacedCheck } from './placed-check';
import type { Behavior, CheckType } from './rule';
import { altText } from './types/alt-text';
import { attribute } from './types/attribute';
import { confirm } from './types/confirm';
import { capitalization } from './types/capitalization';
import { conditional } from './types/conditional';
import { consistency } from './types/consistency';
import { count } from './types/count';
import { ending } from './types/ending';
import { headingOrder } from './types/heading-order';
import { length } from './types/length';
import { letterCase } from './types/letter-case';
import { linkText } from './types/link-text';
import { mechanics } from './types/mechanics';
import { pattern } from './types/pattern';
import { postField } from './types/post-field';
import { occurrence } from './types/occurrence';
import { repetition } from './types/repetition';
import { sentenceLength } from './types/sentence-length';
import { terms } from './types/terms';

export interface Rule extends Behavior, PlacedCheck {
	/** Its place among the checks. */
	number: number;
}

const BUILT_IN = new Map(
	Object.entries< CheckType< never > >( {
		terms,
		pattern,
		length,
		sentence_length: sentenceLength,
		case: letterCase,
		ending,
		mechanics,
		occurrence,
		repetition,
		consistency,
		conditional,
		capitalization,
		heading_order: headingOrder,
		alt_text: altText,
		link_text: linkText,
		post_field: postField,
		confirm,
		attribute,
		count,
	} )
);

export const rulesOf = ( checks: PlacedCheck[] ): Rule[] =>
	checks.flatMap( ( placed, number ) => {
		const { check, block } = placed;
		const type = BUILT_IN.get( check.type );
		// The server has validated the fields that each type reads.
		const behavior: Behavior | undefined = type
			? contain( check, () =>
					type( withDefaults( check ) as never, block )
			  )
			: { find: ( { pluginHits } ) => pluginHits?.[ number ] ?? [] };
		return behavior ? { ...behavior, ...placed, number } : [];
	} );
