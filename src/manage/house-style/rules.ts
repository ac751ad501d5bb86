/** The rules of house style, as checks of the type `mechanics`. */
import {
	declarationOf,
	translate,
	withDefaults,
} from '../../checks/declarations';
import { isBlockId } from '../../guidelines/entries';
import { limitOf } from '../../guidelines/section-limits';
import type { Check, Entries, Entry } from '../../guidelines/types';
import type { Edit } from '../../store/admin/types';

export const TYPE = 'mechanics';

export const optionFields = ( hasExceptions: boolean ) =>
	declarationOf( TYPE ).fields?.filter(
		( { name, when } ) =>
			when?.rule || ( hasExceptions && name === 'except' )
	);

export function houseRules() {
	const { fields, rules } = declarationOf( TYPE );
	const labels = fields?.find( ( { name } ) => name === 'rule' )?.choices;
	return Object.entries( labels ?? {} ).map( ( [ rule, label ] ) => ( {
		rule,
		label: translate( label ),
		example: translate( rules?.[ rule ].help ),
		isEnglish: !! rules?.[ rule ].english,
	} ) );
}

const isRule = ( check: Check, rule: string ): boolean =>
	check.type === TYPE && check.rule === rule;

export const hasRule = ( checks: Check[] = [], rule: string ): boolean =>
	checks.some( ( check ) => isRule( check, rule ) && ! check.off );

/** By entry, the checks that it is to have. */
export type Changes = Map< string, Check[] >;

const isLimited = ( limited: Entry | Check ): boolean =>
	limitOf( limited.only_in ).length > 0 || !! limited.post_types?.length;

/**
 * The checks that state a rule for the whole site, in whichever category. One for a block, or for certain sections
 * or post types, is an exception to it. `home` is where new ones go, so its own always count.
 */
export const checksOf = (
	entries: Entries,
	home: string,
	rule: string
): Check[] =>
	[ ...entries ]
		.filter(
			( [ id, entry ] ) =>
				id === home || ! ( isBlockId( id ) || isLimited( entry ) )
		)
		.flatMap( ( [ , { checks = [] } ] ) => checks )
		.filter( ( check ) => isRule( check, rule ) && ! isLimited( check ) );

/** Puts what `replace` gives in place of each of `targets`, where it is stored. */
export const replaceChecks = (
	entries: Entries,
	targets: Check[],
	replace: ( check: Check ) => Check | []
): Changes =>
	new Map(
		[ ...entries ]
			.filter(
				( [ , { checks } ] ) =>
					checks?.some( ( check ) => targets.includes( check ) )
			)
			.map( ( [ id, { checks = [] } ] ) => [
				id,
				checks.flatMap( ( check ) =>
					targets.includes( check ) ? replace( check ) : check
				),
			] )
	);

/** A check that has more than its option, such as exceptions or a place in another category, is kept while it is off. */
export function switchRule(
	entries: Entries,
	home: string,
	rule: string,
	isOn: boolean
): Changes {
	const fresh = withDefaults( { type: TYPE, rule } );
	const own = entries.get( home )?.checks ?? [];
	const current = checksOf( entries, home, rule );
	if ( ! current.length ) {
		return new Map( [ [ home, [ ...own, fresh ] ] ] );
	}
	const isPlain = ( check: Check ): boolean =>
		own.includes( check ) &&
		Object.entries( check ).every(
			( [ name, value ] ) => value === undefined || name in fresh
		);
	// Only one comes back on, as two would flag each slip twice.
	return isOn
		? replaceChecks( entries, current.slice( 0, 1 ), ( check ) => ( {
				...check,
				off: undefined,
		  } ) )
		: replaceChecks( entries, current, ( check ) =>
				isPlain( check ) ? [] : { ...check, off: true }
		  );
}

/** The entries whose rules of house style are not as they were. */
export function changedEntries( edits: ReadonlyMap< string, Edit > ): string[] {
	const rulesIn = ( entry?: Entry ): string =>
		JSON.stringify(
			( entry?.checks ?? [] ).filter( ( { type } ) => type === TYPE )
		);
	return [ ...edits ]
		.filter(
			( [ , { entry, original } ] ) =>
				rulesIn( entry ) !== rulesIn( original )
		)
		.map( ( [ id ] ) => id );
}
