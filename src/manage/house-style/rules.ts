/** The rules of house style, as checks of the type `mechanics`. */
import {
	declarationOf,
	translate,
	withDefaults,
} from '../../checks/declarations';
import type { Check } from '../../guidelines/types';

const TYPE = 'mechanics';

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

/** The check that states a rule for the whole site. One for certain sections or post types is an exception to it. */
export const checkOf = ( checks: Check[], rule: string ): Check | undefined =>
	checks.find(
		( check ) =>
			isRule( check, rule ) && ! check.only_in && ! check.post_types
	);

/** A check that has more than its option, such as exceptions, is kept while it is off. */
export function switchRule(
	checks: Check[],
	rule: string,
	isOn: boolean
): Check[] {
	const fresh = withDefaults( { type: TYPE, rule } );
	const current = checkOf( checks, rule );
	if ( ! current ) {
		return [ ...checks, fresh ];
	}
	const isPlain = Object.entries( current ).every(
		( [ name, value ] ) => value === undefined || name in fresh
	);
	const changed =
		isPlain && ! isOn ? [] : { ...current, off: ! isOn || undefined };
	return checks.flatMap( ( check ) =>
		check === current ? changed : check
	);
}
