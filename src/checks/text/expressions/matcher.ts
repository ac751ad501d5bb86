/** A backtracking matcher that counts its steps, and so can be stopped. Mirrors Matcher.php. */
import { toRegExp } from './tree';
import type { Node } from './tree';

const STEPS = 400000;
const STEPS_PER_CHARACTER = 20;

type Instruction =
	| [ 'ahead' | 'behind', RegExp ]
	| [ 'fork', number, number ]
	| [ 'jump' | 'mark' | 'moved', number ]
	| [ 'reference', number, boolean ]
	| [ 'look', Instruction[], boolean ];

export class Matcher {
	private program: Instruction[] = [];
	private text = '';
	private steps = 0;

	/** The first slots hold where each group starts and ends, and the rest where each loop's round began. */
	private slots: number;

	constructor(
		tree: Node,
		private groups: number
	) {
		this.slots = 2 * groups + 2;
		this.add( this.program, tree, false );
	}

	/** Where each match and each of its groups starts and ends. Undefined if it ran out of steps. */
	run( text: string ): number[][] | undefined {
		this.text = text;
		this.steps = STEPS + STEPS_PER_CHARACTER * text.length;
		const found = [];
		for ( let start = 0; start < text.length && this.steps >= 0;  ) {
			const slots = [ start ];
			const end = this.follow( this.program, start, slots );
			if ( end > start ) {
				slots[ 1 ] = start = end;
				found.push( slots.slice( 0, 2 * this.groups + 2 ) );
			} else {
				start += Number( text.codePointAt( start ) ) > 0xffff ? 2 : 1;
			}
		}
		return this.steps < 0 ? undefined : found;
	}

	private add( program: Instruction[], node: Node, isBack: boolean ): void {
		const inTurn = < Item >( items: Item[] ): Item[] =>
			isBack ? [ ...items ].reverse() : items;
		switch ( node.kind ) {
			case 'atom':
				program.push( [
					isBack ? 'behind' : 'ahead',
					toRegExp(
						isBack ? `(?<=(${ node.source }))` : node.source,
						node.ignoresCase,
						'y'
					),
				] );
				break;
			case 'reference':
				program.push( [
					'reference',
					2 * node.number,
					node.ignoresCase,
				] );
				break;
			case 'sequence':
				for ( const part of inTurn( node.parts ) ) {
					this.add( program, part, isBack );
				}
				break;
			case 'group': {
				const ends = inTurn( [ 2 * node.number, 2 * node.number + 1 ] );
				program.push( [ 'mark', ends[ 0 ] ] );
				this.add( program, node.parts[ 0 ], isBack );
				program.push( [ 'mark', ends[ 1 ] ] );
				break;
			}
			case 'look': {
				const inner: Instruction[] = [];
				this.add( inner, node.parts[ 0 ], node.isBehind );
				program.push( [ 'look', inner, node.isNot ] );
				break;
			}
			case 'either': {
				const jumps = [];
				for ( const part of node.parts.slice( 0, -1 ) ) {
					const fork = program.push( [ 'jump', 0 ] ) - 1;
					this.add( program, part, isBack );
					jumps.push( program.push( [ 'jump', 0 ] ) - 1 );
					program[ fork ] = [ 'fork', fork + 1, program.length ];
				}
				this.add( program, node.parts[ jumps.length ], isBack );
				for ( const jump of jumps ) {
					program[ jump ] = [ 'jump', program.length ];
				}
				break;
			}
			case 'repeat':
				this.addRepeat( program, node, isBack );
		}
	}

	private addRepeat(
		program: Instruction[],
		{ parts: [ inner ], min, max, isLazy }: Node & { kind: 'repeat' },
		isBack: boolean
	): void {
		for ( let round = 0; round < min; round++ ) {
			this.add( program, inner, isBack );
		}
		const slot = this.slots++;
		const forks = [];
		while ( forks.length < ( max < Infinity ? max - min : 1 ) ) {
			forks.push( program.push( [ 'jump', 0 ] ) - 1 );
			program.push( [ 'mark', slot ] );
			this.add( program, inner, isBack );
			program.push( [ 'moved', slot ] );
		}
		if ( max === Infinity ) {
			program.push( [ 'jump', forks[ 0 ] ] );
		}
		for ( const fork of forks ) {
			program[ fork ] = isLazy
				? [ 'fork', program.length, fork + 1 ]
				: [ 'fork', fork + 1, program.length ];
		}
	}

	/** Where the match from this place ends, or -1. */
	private follow( program: Instruction[], at: number, slots: number[] ) {
		const { text } = this;
		// In pairs: an instruction and a place to go back to or, if negative, a slot and what it held.
		const trail: number[] = [];
		const set = ( slot: number, value: number ): void => {
			trail.push( -1 - slot, slots[ slot ] ?? -1 );
			slots[ slot ] = value;
		};
		for ( let next = 0; next < program.length;  ) {
			if ( --this.steps < 0 ) {
				return -1;
			}
			const step = program[ next++ ];
			let holds = true;
			switch ( step[ 0 ] ) {
				case 'ahead':
					step[ 1 ].lastIndex = at;
					holds = step[ 1 ].test( text );
					at = step[ 1 ].lastIndex;
					break;
				case 'behind': {
					step[ 1 ].lastIndex = at;
					const found = step[ 1 ].exec( text );
					holds = !! found;
					at -= found?.[ 1 ].length ?? 0;
					break;
				}
				case 'fork':
					trail.push( step[ 2 ], at );
					next = step[ 1 ];
					break;
				case 'jump':
					next = step[ 1 ];
					break;
				case 'mark':
					set( step[ 1 ], at );
					break;
				case 'moved':
					holds = slots[ step[ 1 ] ] !== at;
					break;
				case 'reference': {
					const [ from, to ] = slots.slice( step[ 1 ] );
					const earlier = to >= 0 ? text.slice( from, to ) : '';
					const here = text.slice( at, at + earlier.length );
					holds =
						to >= 0 &&
						( step[ 2 ]
							? here.toUpperCase() === earlier.toUpperCase()
							: here === earlier );
					at += here.length;
					this.steps -= Math.floor( earlier.length / 16 );
					break;
				}
				case 'look': {
					const inner = [ ...slots ];
					holds =
						this.follow( step[ 1 ], at, inner ) < 0 === step[ 2 ];
					for ( let slot = 2; slot < 2 * this.groups + 2; slot++ ) {
						if ( ! step[ 2 ] && inner[ slot ] !== slots[ slot ] ) {
							set( slot, inner[ slot ] );
						}
					}
				}
			}
			while ( ! holds ) {
				if ( ! trail.length ) {
					return -1;
				}
				const value = Number( trail.pop() );
				const target = Number( trail.pop() );
				if ( target < 0 ) {
					slots[ -1 - target ] = value;
				} else {
					[ next, at, holds ] = [ target, value, true ];
				}
			}
		}
		return at;
	}
}
