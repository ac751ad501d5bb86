/** A check that was stopped is a finding, at its own level, so that it cannot pass. Mirrors Hit::unfinished(). */
import { __, sprintf } from '@wordpress/i18n';
import type { Check } from '../guidelines/types';
import { contain } from './extensions';
import type { Hit } from './rule';
import { Unfinished } from './text/expression';

export class Stop {
	constructor( readonly hit: Hit ) {}
}

function orStop< Result >( check: Check, step: () => Result ): Result | Stop {
	try {
		return step();
	} catch ( error ) {
		if ( ! ( error instanceof Unfinished ) ) {
			throw error;
		}
		const name = check.name?.trim() || check.message?.trim();
		const message = sprintf(
			/* translators: %s: The name of a check. */
			__(
				'The check “%s” could not finish, as its pattern takes too long on this text. Whoever manages the guidelines can make the pattern simpler.',
				'editor-guidelines'
			),
			name || error.message
		);
		return new Stop( {
			message,
			identity: `unfinished ${ name || error.message }`,
			isUnfinished: true,
		} );
	}
}

/** Runs part of a rule. Undefined if it fails in any other way. */
export const attempt = < Result >(
	check: Check,
	step: () => Result
): Result | Stop | undefined => contain( check, () => orStop( check, step ) );
