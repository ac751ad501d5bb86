/** Reads an expression, and refuses what the two engines do not share. Mirrors Syntax.php. */
import { __, sprintf } from '@wordpress/i18n';
import signs from '../../../../includes/Checks/Text/Expressions/signs.json';
import { BOUNDARY, partsOf } from './tree';
import type { Atom, Node } from './tree';

const MOST_REPEATS = 1000;
const MOST_NESTING = 40;
const MOST_PARTS = 20000;

const SIGN =
	/\\(?:[pP]\{[^}]*\}|[pP][A-Z]|[xu]\{[\da-fA-F]{1,6}\}|x[\da-fA-F]{2}|u[\da-fA-F]{4}|.)|./suy;
const TIMES = /[*+?]|\{(\d+)(,(\d*))?\}/y;
const EDGES: Record< string, string > = {
	'\\b': BOUNDARY,
	'\\B': `(?!${ BOUNDARY })`,
	'\\A': '^',
	'\\z': '$',
	'\\Z': '$',
};

/** A character's code, or the inside of a class, with whether all else is meant. */
type Sign = number | [ string, boolean ];

const lookUp = < Value >( table: Record< string, Value >, name: string ) =>
	Object.hasOwn( table, name ) ? table[ name ] : undefined;

const escape = ( code: number ): string =>
	`\\x{${ code.toString( 16 ).toUpperCase() }}`;

function refuse( reason: string ): never {
	throw new SyntaxError( reason );
}

const unsupported = ( part: string ): never =>
	refuse(
		sprintf(
			/* translators: %s: A part of a regular expression. */
			__(
				'“%s” cannot be used here, as it would not work alike in the editor and on the server.',
				'editor-guidelines'
			),
			part
		)
	);

const unpaired = ( bracket: string ): never =>
	refuse(
		sprintf(
			/* translators: %s: A bracket. */
			__(
				'A “%s” has no partner. To find the sign itself, put a backslash before it.',
				'editor-guidelines'
			),
			bracket
		)
	);

const tooLarge = (): never =>
	refuse(
		__(
			'It is too large, or repeats something more than 1,000 times.',
			'editor-guidelines'
		)
	);

const backwards = ( range: string ): never =>
	refuse(
		sprintf(
			/* translators: %s: A part of a regular expression, such as "z-a". */
			__( 'The range “%s” runs backwards.', 'editor-guidelines' ),
			range
		)
	);

function signOf( token: string ): Sign {
	if ( token[ 0 ] !== '\\' || /^\\[^a-zA-Z\d]/.test( token ) ) {
		return Number( [ ...token ].at( -1 )?.codePointAt( 0 ) );
	}
	const [ letter = '', rest ] = [
		token[ 1 ],
		token.slice( 2 ).replace( /[{}]/g, '' ),
	];
	if ( rest && /[xu]/.test( letter ) ) {
		const code = parseInt( rest, 16 );
		return code > 0x10ffff || ( code >= 0xd800 && code <= 0xdfff )
			? unsupported( token )
			: code;
	}
	if ( rest ) {
		const name = rest.replace( /^(?:Script|sc)=/, '' );
		return `${ signs.categories } ${ signs.scripts }`
			.split( ' ' )
			.includes( name )
			? [ `\\p{${ name }}`, letter === 'P' ]
			: unsupported( token );
	}
	const inside = lookUp( signs.classes, letter.toLowerCase() );
	return inside
		? [ inside, letter < 'a' ]
		: lookUp( signs.controls, letter ) ?? unsupported( token );
}

/** With its repeats written out. */
function sizeOf( node: Node ): number {
	const size = partsOf( node ).reduce(
		( sum, part ) => sum + sizeOf( part ),
		1
	);
	return node.kind === 'repeat'
		? size * Math.max( 1, node.max < Infinity ? node.max : node.min + 1 )
		: size;
}

class Parser {
	groups = 0;
	private at = 0;
	private depth = 0;
	private closed = new Set< number >();
	private isBehind = false;

	constructor(
		private source: string,
		private flags: string
	) {}

	read(): Node {
		const tree = this.either();
		if ( this.at < this.source.length ) {
			unpaired( ')' );
		}
		return sizeOf( tree ) > MOST_PARTS ? tooLarge() : tree;
	}

	private take( pattern: RegExp ): RegExpExecArray | null {
		pattern.lastIndex = this.at;
		const found = pattern.exec( this.source );
		this.at += found?.[ 0 ].length ?? 0;
		return found;
	}

	private either(): Node {
		const parts = [];
		do {
			const sequence = [];
			while ( ! this.take( /(?=[|)]|$)/y ) ) {
				const flags = this.take( /\(\?([ims]*)(?:-([ims]+))?\)/y );
				if ( flags ) {
					this.setFlags( flags );
				} else {
					sequence.push( this.repeat( this.part() ) );
				}
			}
			parts.push(
				sequence.length === 1
					? sequence[ 0 ]
					: { kind: 'sequence' as const, parts: sequence }
			);
		} while ( this.take( /\|/y ) );
		return parts.length === 1 ? parts[ 0 ] : { kind: 'either', parts };
	}

	private setFlags( [ , on = '', off = '' ]: string[] ): void {
		this.flags = [ ...( this.flags + on ) ]
			.filter( ( flag ) => ! off.includes( flag ) )
			.join( '' );
	}

	private repeat( node: Node ): Node {
		const times = this.take( TIMES );
		if ( ! times ) {
			return node;
		}
		const [ sign, least, comma, most ] = times;
		const min = Number( least ?? sign === '+' );
		const max =
			sign === '?'
				? 1
				: Number( least && ! comma ? least : most || Infinity );
		if ( min > MOST_REPEATS || ( most && max > MOST_REPEATS ) ) {
			tooLarge();
		}
		if ( min > max ) {
			backwards( sign );
		}
		if ( this.take( /\+/y ) ) {
			unsupported( `${ sign }+` );
		}
		const isLazy = !! this.take( /\?/y );
		return { kind: 'repeat', parts: [ node ], min, max, isLazy };
	}

	private part(): Node {
		const plain = this.take( /[a-zA-Z\d ]+(?![*+?{])/y )?.[ 0 ];
		if ( plain ) {
			return this.literal( plain, plain, plain.length );
		}
		const times = this.take( TIMES );
		if ( times ) {
			refuse(
				sprintf(
					/* translators: %s: A sign such as "*". */
					__(
						'“%s” has nothing before it to repeat. To find the sign itself, put a backslash before it.',
						'editor-guidelines'
					),
					times[ 0 ]
				)
			);
		}
		// Engines differ on whether this is a number of repeats.
		const unclear = this.take( /\{,\d+\}/y );
		const token = unclear
			? unsupported( unclear[ 0 ] )
			: String( this.take( SIGN ) );
		const inLines = this.flags.includes( 'm' );
		const edge = lookUp(
			{
				...EDGES,
				'^': inLines ? '(?<![^\\x{B}])' : '^',
				$: inLines ? '(?![^\\x{B}])' : '$',
			},
			token
		);
		if ( edge ) {
			return { kind: 'atom', source: edge, width: 0 };
		}
		if ( /^\\[1-9]/.test( token ) ) {
			return this.reference( token + this.take( /\d*/y ) );
		}
		switch ( token ) {
			case '(':
				return this.group();
			case '[':
				return this.brackets();
			case '.':
				return this.set(
					this.flags.includes( 's' ) ? [] : [ [ '\\x{B}', false ] ],
					true
				);
		}
		const sign = signOf( token );
		return typeof sign === 'number' && sign > 1
			? this.literal( String.fromCodePoint( sign ), escape( sign ), 1 )
			: this.set( [ sign ], false );
	}

	private literal( text: string, source: string, width: number ): Atom {
		const ignoresCase = /[\p{L}\p{M}\p{Nl}\p{So}]/u.test( text )
			? this.flags.includes( 'i' )
			: undefined;
		return { kind: 'atom', source, width, text, ignoresCase };
	}

	private reference( token: string ): Node {
		const number = Number( token.slice( 1 ) );
		return this.closed.has( number ) && ! this.isBehind
			? {
					kind: 'reference',
					number,
					ignoresCase: this.flags.includes( 'i' ),
			  }
			: unsupported( token );
	}

	private group(): Node {
		const { flags, isBehind } = this;
		const look = this.take( /\?(<?)([=!])/y );
		const plain = ! look && this.take( /\?([ims]*)(?:-([ims]+))?:/y );
		if ( plain ) {
			this.setFlags( plain );
		} else if ( ! look && ! this.take( /\?P?<[a-zA-Z_]\w*>/y ) ) {
			const other = this.take( /[?*].?/suy );
			if ( other ) {
				unsupported( `(${ other[ 0 ] }` );
			}
		}
		const number = look || plain ? 0 : ++this.groups;
		if ( ++this.depth > MOST_NESTING ) {
			tooLarge();
		}
		this.isBehind ||= !! look?.[ 1 ];
		const inner = this.either();
		if ( ! this.take( /\)/y ) ) {
			unpaired( '(' );
		}
		this.depth--;
		this.flags = flags;
		this.isBehind = isBehind;
		this.closed.add( number );
		if ( look ) {
			return {
				kind: 'look',
				parts: [ inner ],
				isBehind: !! look[ 1 ],
				isNot: look[ 2 ] === '!',
			};
		}
		return number ? { kind: 'group', parts: [ inner ], number } : inner;
	}

	private brackets(): Atom {
		const isNot = !! this.take( /\^/y );
		const members: Sign[] = [];
		do {
			const start = this.at;
			const from = this.member();
			if ( typeof from !== 'number' || ! this.take( /-(?!\])/y ) ) {
				members.push( from );
				continue;
			}
			const to = this.member();
			if ( typeof to !== 'number' ) {
				members.push( from, 0x2d, to );
			} else if ( to < from ) {
				backwards( this.source.slice( start, this.at ) );
			} else {
				members.push( [
					`${ escape( from ) }-${ escape( to ) }`,
					false,
				] );
			}
		} while ( ! this.take( /\]/y ) );
		return this.set( members, isNot );
	}

	private member(): Sign {
		const named = this.take( /\[:(\^?)(\w+):\]/y );
		return named
			? [
					lookUp( signs.named, named[ 2 ] ) ??
						unsupported( named[ 0 ] ),
					!! named[ 1 ],
			  ]
			: signOf( this.take( SIGN )?.[ 0 ] ?? unpaired( '[' ) );
	}

	/** No set has the mask in it, so no match can reach into code or an address. */
	private set( members: Sign[], isNot: boolean ): Atom {
		let inside = '';
		const others = [];
		for ( const member of members ) {
			if ( typeof member === 'number' ) {
				inside += escape( member );
			} else if ( member[ 1 ] ) {
				others.push( `[^${ member[ 0 ] }]` );
			} else {
				inside += member[ 0 ];
			}
		}
		let source = isNot ? `[^${ inside }\\x{1}]` : `[${ inside }]`;
		if ( others.length === 1 && ! inside && ! isNot ) {
			source = `${ others[ 0 ].slice( 0, -1 ) }\\x{1}]`;
		} else if ( others.length || /\\x\{[01]\}/.test( inside ) ) {
			const any = inside ? [ `[${ inside }]`, ...others ] : others;
			source = `(?:(?${ isNot ? '!' : '=' }${ any.join(
				'|'
			) })[^\\x{1}])`;
		}
		// Engines differ on whether "a capital" takes small letters too when case is ignored. Here it never does.
		let ignoresCase = /\\p\{L[ult]\}/.test( source ) ? false : undefined;
		if ( /\\x\{(?:[4-7A-F].|\w{3,})\}|a-f|\\p\{\w{3}/.test( source ) ) {
			ignoresCase ??= this.flags.includes( 'i' );
		}
		return { kind: 'atom', source, width: 1, ignoresCase };
	}
}

/** Throws a SyntaxError, with a reason for an admin to read. */
export function parse(
	source: string,
	matchCase: boolean
): { tree: Node; groups: number } {
	const parser = new Parser( source, matchCase ? '' : 'i' );
	return { tree: parser.read(), groups: parser.groups };
}
