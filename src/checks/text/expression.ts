/** A regular expression that means the same in both engines. Mirrors Expression.php. */
import { cluesOf, hasClue } from './expressions/clues';
import { toNative } from './expressions/native';
import { parse } from './expressions/syntax';
import type { Node } from './expressions/tree';

export interface Match {
	start: number;
	end: number;
	/** By number, so the first is the whole match. */
	groups: Array< string | undefined >;
}

/** An expression was stopped. The message is its source. */
export class Unfinished extends Error {}

type Guard = ( source: string, text: string, search: () => Match[] ) => Match[];

let guard: Guard = ( _source, _text, search ) => search();

/** For the worker, which times every search on its thread, and refuses one that has run away before. */
export function guardSearches( next: Guard ): void {
	guard = next;
}

export class Expression {
	readonly groups: number;
	readonly tree: Node;
	private clues?: string[];
	private native?: RegExp;

	constructor(
		private source: string,
		matchCase: boolean
	) {
		( { tree: this.tree, groups: this.groups } = parse(
			source,
			matchCase
		) );
		this.clues = cluesOf( this.tree );
	}

	/** If not, it cannot match. */
	hasClueIn( text: string ): boolean {
		return ! this.clues || hasClue( text, this.clues );
	}

	/** All but the empty ones. It may take any time, and only a worker can be stopped. Throws Unfinished, which the engine reports. */
	matches( text: string ): Match[] {
		return this.hasClueIn( text )
			? guard( this.source, text, () => this.search( text ) )
			: [];
	}

	private search( text: string ): Match[] {
		const found = [];
		try {
			const native = ( this.native ??= toNative( this.tree ) );
			native.lastIndex = 0;
			for ( let match; ( match = native.exec( text ) );  ) {
				const { index: start, 0: whole } = match;
				if ( whole ) {
					const end = start + whole.length;
					found.push( { start, end, groups: [ ...match ] } );
				} else {
					const isPair = Number( text.codePointAt( start ) ) > 0xffff;
					native.lastIndex = start + ( isPair ? 2 : 1 );
				}
			}
		} catch {
			// Browsers have limits of size and of depth, which show only in use.
			throw new Unfinished( this.source );
		}
		return found;
	}
}

const compiled = new Map< string, Expression >();

/** Throws a SyntaxError, with the reason, if either engine could not run it. */
export function compile( source: string, matchCase = false ): Expression {
	const key = `${ Number( matchCase ) }${ source }`;
	const expression =
		compiled.get( key ) ?? new Expression( source, matchCase );
	compiled.set( key, expression );
	return expression;
}
