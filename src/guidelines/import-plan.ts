/** What an import would do, and which of the checks that it proposes go with it. */
import { excepting } from './additions';
import { saysSomething } from './entries';
import { limitsKey } from './section-limits';
import type { Check, Entry, Term } from './types';

export interface Change {
	id: string;
	before: Entry | null;
	after: Entry | null;
}

/** A check that a guide's prose states. */
export interface Proposal {
	entry: string;
	check: Check;
	line: string;
	heading?: string;
	/** It may often be wrong, so it comes in only if the admin selects it. */
	doubtful?: boolean;
}

/** What the admin has made of a proposal. */
export interface Choice {
	isSelected?: boolean;
	check?: Check;
}

export type Choices = ReadonlyMap< string, Choice >;

export interface Decision extends Proposal {
	key: string;
	isSelected: boolean;
}

/** A phrase that one of an import's own checks is to leave alone. */
export interface Spared {
	entry: string;
	check: Check;
	phrase: string;
}

export type Effect = 'overwritten' | 'removed' | 'extended' | 'added';

/** Each check, each term of a list and each exception, as something that can be looked for in another entry. */
const rulesIn = ( { checks = [] }: Entry ): string[] =>
	checks.flatMap( ( { terms, except, ...check } ) =>
		[
			...( Array.isArray( terms ) ? ( terms as Term[] ) : [ null ] ),
			...[ except ?? [] ].flat(),
		].map( ( part ) => JSON.stringify( [ check, part ] ) )
	);

function keepsAll( before: Entry, after: Entry ): boolean {
	const rules = new Set( rulesIn( after ) );
	return (
		after.guidelines.includes( before.guidelines ) &&
		before.label === after.label &&
		!! before.public === !! after.public &&
		String( before.post_types ?? '' ) ===
			String( after.post_types ?? '' ) &&
		limitsKey( before ) === limitsKey( after ) &&
		Object.entries( before.variants ?? {} ).every(
			( [ name, { guidelines } ] ) =>
				after.variants?.[ name ]?.guidelines.includes( guidelines )
		) &&
		rulesIn( before ).every( ( rule ) => rules.has( rule ) )
	);
}

export function effectOf( { before, after }: Change ): Effect {
	if ( ! after ) {
		return 'removed';
	}
	if ( ! before || ! saysSomething( before ) ) {
		return 'added';
	}
	return keepsAll( before, after ) ? 'extended' : 'overwritten';
}

/** The proposals as the admin has left them. A key names no entry or place, as those may differ between previews. */
export function decide( proposals: Proposal[], choices: Choices ): Decision[] {
	const seen = new Map< string, number >();
	return proposals.map( ( proposal ) => {
		const content = JSON.stringify( [ proposal.check, proposal.line ] );
		const twins = seen.get( content ) ?? 0;
		seen.set( content, twins + 1 );
		const key = `${ twins }${ content }`;
		return {
			...proposal,
			key,
			isSelected: ! proposal.doubtful,
			...choices.get( key ),
		};
	} );
}

/** Where their checks are. That may differ between previews, and a check that is no longer imported needs none. */
export const placed = (
	changes: Change[],
	spared: Spared[]
): Array< { entry: string; index: number; phrase: string } > =>
	spared.flatMap( ( { entry, check, phrase } ) => {
		const wanted = JSON.stringify( check );
		const index =
			changes
				.find( ( { id } ) => id === entry )
				?.after?.checks?.findIndex(
					( other ) => JSON.stringify( other ) === wanted
				) ?? -1;
		return index < 0 ? [] : { entry, index, phrase };
	} );

export function withSpared( changes: Change[], spared: Spared[] ): Change[] {
	const result = new Map(
		changes.map( ( change ) => [ change.id, change ] )
	);
	for ( const { entry, index, phrase } of placed( changes, spared ) ) {
		const change = result.get( entry );
		if ( change?.after?.checks ) {
			const checks = [ ...change.after.checks ];
			checks[ index ] = excepting( checks[ index ], phrase );
			result.set( entry, {
				...change,
				after: { ...change.after, checks },
			} );
		}
	}
	return [ ...result.values() ];
}

export const accepted = (
	decisions: Decision[]
): Array< Pick< Proposal, 'entry' | 'check' > > =>
	decisions
		.filter( ( { isSelected } ) => isSelected )
		.map( ( { entry, check } ) => ( { entry, check } ) );
