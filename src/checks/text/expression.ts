/** A regular expression that means the same in both engines, and cannot run for long. Mirrors Expression.php. */
import { cluesOf, hasClue } from './expressions/clues';
import { roundUp, shapeOf, worstCase } from './expressions/cost';
import type { Shape } from './expressions/cost';
import { Matcher } from './expressions/matcher';
import { toNative } from './expressions/native';
import { parse } from './expressions/syntax';
import type { Node } from './expressions/tree';

/** The most steps that are left to the language's own engine, which cannot be interrupted. */
const CHEAP = 5e7;

export interface Match {
	start: number;
	end: number;
	/** By number, so the first is the whole match. */
	groups: Array< string | undefined >;
}

/** An expression was stopped. The message is its source. */
export class Unfinished extends Error {}

export class Expression {
	readonly groups: number;
	private tree: Node;
	private clues?: string[];
	/** Null until it is needed. */
	private native?: RegExp | null = null;
	private matcher?: Matcher;
	private cheap = new Map< string | number, boolean >();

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

	/** All but the empty ones. Throws Unfinished, which the engine reports. */
	matches( text: string ): Match[] {
		const size = roundUp( text.length );
		const isCheap =
			this.cheap.get( size ) ??
			this.isCheap( [ size, size, size ], size );
		const isSafe = isCheap || this.isCheap( shapeOf( text ) );
		// One that may be stopped has to run, so that it is stopped here as it is on the server.
		if ( isSafe && this.clues && ! hasClue( text, this.clues ) ) {
			return [];
		}
		if ( isSafe && this.native === null ) {
			this.native = toNative( this.tree );
		}
		if ( isSafe && this.native ) {
			try {
				return this.search( this.native, text );
			} catch {
				// Browsers have limits of size, which show only in use.
				this.native = undefined;
			}
		}
		return this.counted( text );
	}

	private search( native: RegExp, text: string ): Match[] {
		const found = [];
		native.lastIndex = 0;
		for ( let match; ( match = native.exec( text ) );  ) {
			const { index: start, 0: whole } = match;
			if ( whole ) {
				const end = start + whole.length;
				found.push( { start, end, groups: [ ...match ] } );
			} else {
				native.lastIndex =
					start +
					( Number( text.codePointAt( start ) ) > 0xffff ? 2 : 1 );
			}
		}
		return found;
	}

	private isCheap(
		shape: Shape,
		key: string | number = shape.join()
	): boolean {
		const isCheap =
			this.cheap.get( key ) ?? worstCase( this.tree, shape ) <= CHEAP;
		this.cheap.set( key, isCheap );
		return isCheap;
	}

	private counted( text: string ): Match[] {
		this.matcher ??= new Matcher( this.tree, this.groups );
		const found = this.matcher.run( text );
		if ( ! found ) {
			throw new Unfinished( this.source );
		}
		return found.map( ( slots ) => ( {
			start: slots[ 0 ],
			end: slots[ 1 ],
			groups: Array.from( { length: this.groups + 1 }, ( _, number ) =>
				slots[ 2 * number + 1 ] >= 0
					? text.slice( slots[ 2 * number ], slots[ 2 * number + 1 ] )
					: undefined
			),
		} ) );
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
