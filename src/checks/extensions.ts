/** The check types that plugins register, and the guard against one that fails. */
import { applyFilters, doAction } from '@wordpress/hooks';
import type { CustomCheckType } from '../../types';
import type { Check } from '../guidelines/types';

export const CHECK_TYPES_FILTER = 'editorGuidelines.checkTypes';

export const customTypes = () =>
	applyFilters( CHECK_TYPES_FILTER, {} ) as Record<
		string,
		CustomCheckType | undefined
	>;

/** Runs part of a rule, so that one that fails stops neither the others nor the editor. */
export function contain< Result >(
	check: Check,
	step: () => Result
): Result | undefined {
	try {
		return step();
	} catch ( error ) {
		doAction( 'editorGuidelines.checkFailed', error, check );
		return undefined;
	}
}
