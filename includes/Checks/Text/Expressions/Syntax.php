<?php

declare( strict_types=1 );

namespace EditorGuidelines\Checks\Text\Expressions;

use InvalidArgumentException;

/**
 * Reads an expression, and refuses what the two engines do not share. Mirrors syntax.ts.
 *
 * A sign is a character's code, or the inside of a class with whether all else is meant.
 */
final class Syntax {
	private const MOST_REPEATS = 1000;
	private const MOST_NESTING = 40;
	private const MOST_PARTS   = 20000;

	private const SIGN  = '\\\\(?:[pP]\{[^}]*\}|[pP][A-Z]|[xu]\{[0-9a-fA-F]{1,6}\}|x[0-9a-fA-F]{2}|u[0-9a-fA-F]{4}|.)|.';
	private const TIMES = '[*+?]|\{([0-9]+)(,([0-9]*))?\}';
	private const EDGES = array(
		'\b' => Tree::BOUNDARY,
		'\B' => '(?!' . Tree::BOUNDARY . ')',
		'\A' => '^',
		'\z' => '$',
		'\Z' => '$',
		'^'  => '^',
		'$'  => '$',
	);

	private const LINE_EDGES = array(
		'^' => '(?<![^\x{B}])',
		'$' => '(?![^\x{B}])',
	);

	private static ?array $signs = null;

	/** @var array<string, string> PCRE finds a pattern sooner by the very string that it has seen. */
	private static array $anchored = array();

	public array $tree;
	public int $groups = 0;

	private string $source;
	private string $flags;
	private int $at         = 0;
	private int $depth      = 0;
	private array $closed   = array();
	private bool $is_behind = false;

	/**
	 * @throws InvalidArgumentException With a reason for an admin to read.
	 */
	public function __construct( string $source, bool $match_case ) {
		$this->source = preg_match( '//u', $source ) ? $source : wp_scrub_utf8( $source );
		$this->flags  = $match_case ? '' : 'i';
		$this->tree   = $this->either();
		if ( $this->at < strlen( $this->source ) ) {
			self::unpaired( ')' );
		}
		if ( self::size( $this->tree ) > self::MOST_PARTS ) {
			self::too_large();
		}
	}

	/**
	 * @phpstan-impure
	 */
	private function take( string $pattern ): ?array {
		self::$anchored[ $pattern ] ??= "/$pattern/Asu";
		if ( ! preg_match( self::$anchored[ $pattern ], $this->source, $found, 0, $this->at ) ) {
			return null;
		}
		$this->at += strlen( $found[0] );
		return $found + array( '', '', '', '' );
	}

	private function either(): array {
		$parts = array();
		do {
			$sequence = array();
			while ( ! in_array( $this->source[ $this->at ] ?? '|', array( '|', ')' ), true ) ) {
				$flags = '(' !== $this->source[ $this->at ] ? null : $this->take( '\(\?([ims]*)(?:-([ims]+))?\)' );
				if ( $flags ) {
					$this->set_flags( $flags );
				} else {
					$sequence[] = $this->repeat( $this->part() );
				}
			}
			$parts[] = self::join( 'sequence', $sequence );
		} while ( $this->take( '\|' ) );
		return self::join( 'either', $parts );
	}

	private static function join( string $kind, array $parts ): array {
		return 1 === count( $parts ) ? $parts[0] : compact( 'kind', 'parts' );
	}

	private function set_flags( array $found ): void {
		$this->flags = str_replace( str_split( $found[2] ), '', $this->flags . $found[1] );
	}

	private function repeat( array $node ): array {
		$times = strspn( $this->source, '*+?{', $this->at, 1 ) ? $this->take( self::TIMES ) : null;
		if ( ! $times ) {
			return $node;
		}
		list( $sign, $least, $comma, $most ) = $times;

		$most = '' !== $least && '' === $comma ? $least : $most;
		if ( (float) $least > self::MOST_REPEATS || (float) $most > self::MOST_REPEATS ) {
			self::too_large();
		}
		$min = '+' === $sign ? 1 : (int) $least;
		$max = '' !== $most ? (int) $most : ( '?' === $sign ? 1 : INF );
		if ( $min > $max ) {
			self::backwards( $sign );
		}
		if ( $this->take( '\+' ) ) {
			self::unsupported( "$sign+" );
		}
		return array(
			'kind'    => 'repeat',
			'parts'   => array( $node ),
			'is_lazy' => (bool) $this->take( '\?' ),
		) + compact( 'min', 'max' );
	}

	private function part(): array {
		$plain = $this->take( '[a-zA-Z0-9 ]+(?![*+?{])' );
		if ( $plain ) {
			return $this->literal( $plain[0], $plain[0], strlen( $plain[0] ) );
		}
		$may_repeat = strspn( $this->source, '*+?{', $this->at, 1 );
		$times      = $may_repeat ? $this->take( self::TIMES ) : null;
		if ( $times ) {
			/* translators: %s: A sign such as "*". */
			self::refuse( __( '“%s” has nothing before it to repeat. To find the sign itself, put a backslash before it.', 'editor-guidelines' ), $times[0] );
		}
		// Engines differ on whether this is a number of repeats.
		$unclear = $may_repeat ? $this->take( '\{,[0-9]+\}' ) : null;
		$token   = $unclear ? self::unsupported( $unclear[0] ) : $this->take( self::SIGN )[0] ?? '';
		if ( isset( self::EDGES[ $token ] ) ) {
			return self::atom( ( str_contains( $this->flags, 'm' ) ? self::LINE_EDGES + self::EDGES : self::EDGES )[ $token ], 0, null );
		}
		if ( preg_match( '/^\\\\[1-9]/', $token ) ) {
			return $this->reference( $token . ( $this->take( '[0-9]*' )[0] ?? '' ) );
		}
		switch ( $token ) {
			case '(':
				return $this->group();
			case '[':
				return $this->brackets();
			case '.':
				return $this->set( str_contains( $this->flags, 's' ) ? array() : array( array( '\x{B}', false ) ), true );
		}
		$sign       = self::sign( $token );
		$is_literal = is_int( $sign ) && $sign > 1;
		return $is_literal ? $this->literal( (string) mb_chr( $sign, 'UTF-8' ), self::escape( $sign ), 1 ) : $this->set( array( $sign ), false );
	}

	private static function atom( string $source, int $width, ?bool $ignores_case, string $text = '' ): array {
		return array( 'kind' => 'atom' ) + compact( 'source', 'width', 'ignores_case', 'text' );
	}

	private function literal( string $text, string $source, int $width ): array {
		return self::atom( $source, $width, preg_match( '/[\p{L}\p{M}\p{Nl}\p{So}]/u', $text ) ? str_contains( $this->flags, 'i' ) : null, $text );
	}

	private function reference( string $token ): array {
		$number = (int) substr( $token, 1 );
		return ! isset( $this->closed[ $number ] ) || $this->is_behind ? self::unsupported( $token ) : array(
			'kind'         => 'reference',
			'number'       => $number,
			'ignores_case' => str_contains( $this->flags, 'i' ),
		);
	}

	private function group(): array {
		$outside = array( $this->flags, $this->is_behind, $this->depth );
		$look    = $this->take( '\?(<?)([=!])' );
		$plain   = $look ? null : $this->take( '\?([ims]*)(?:-([ims]+))?:' );
		if ( $plain ) {
			$this->set_flags( $plain );
		} elseif ( ! $look && ! $this->take( '\?P?<[a-zA-Z_][a-zA-Z_0-9]*>' ) ) {
			$other = $this->take( '[?*].?' );
			if ( $other ) {
				self::unsupported( "($other[0]" );
			}
		}
		$number = $look || $plain ? 0 : ++$this->groups;
		if ( ++$this->depth > self::MOST_NESTING ) {
			self::too_large();
		}
		$this->is_behind = $this->is_behind || ! empty( $look[1] );
		$parts           = array( $this->either() );
		if ( ! $this->take( '\)' ) ) {
			self::unpaired( '(' );
		}
		list( $this->flags, $this->is_behind, $this->depth ) = $outside;

		$this->closed[ $number ] = true;
		if ( $look ) {
			return array(
				'kind'      => 'look',
				'parts'     => $parts,
				'is_behind' => '<' === $look[1],
				'is_not'    => '!' === $look[2],
			);
		}
		return $number ? array( 'kind' => 'group' ) + compact( 'parts', 'number' ) : $parts[0];
	}

	private function brackets(): array {
		$is_not  = (bool) $this->take( '\^' );
		$members = array();
		do {
			$start = $this->at;
			$from  = $this->member();
			if ( ! is_int( $from ) || ! $this->take( '-(?!\])' ) ) {
				$members[] = $from;
				continue;
			}
			$to = $this->member();
			if ( ! is_int( $to ) ) {
				array_push( $members, $from, 0x2D, $to );
			} elseif ( $to < $from ) {
				self::backwards( substr( $this->source, $start, $this->at - $start ) );
			} else {
				$members[] = array( self::escape( $from ) . '-' . self::escape( $to ), false );
			}
		} while ( ! $this->take( '\]' ) );
		return $this->set( $members, $is_not );
	}

	/**
	 * @return int|array
	 */
	private function member() {
		$named = $this->take( '\[:(\^?)([a-zA-Z_0-9]+):\]' );
		return $named
			? array( self::signs()['named'][ $named[2] ] ?? self::unsupported( $named[0] ), '^' === $named[1] )
			: self::sign( $this->take( self::SIGN )[0] ?? self::unpaired( '[' ) );
	}

	/**
	 * No set has the mask in it, so no match can reach into code or an address.
	 */
	private function set( array $members, bool $is_not ): array {
		$inside = '';
		$others = array();
		foreach ( $members as $member ) {
			if ( is_int( $member ) ) {
				$inside .= self::escape( $member );
			} elseif ( $member[1] ) {
				$others[] = "[^$member[0]]";
			} else {
				$inside .= $member[0];
			}
		}
		$source = $is_not ? '[^' . $inside . '\x{1}]' : "[$inside]";
		if ( 1 === count( $others ) && '' === $inside && ! $is_not ) {
			$source = substr( $others[0], 0, -1 ) . '\x{1}]';
		} elseif ( $others || preg_match( '/\\\\x\{[01]\}/', $inside ) ) {
			$classes = '' === $inside ? $others : array( "[$inside]", ...$others );
			$source  = '(?:(?' . ( $is_not ? '!' : '=' ) . implode( '|', $classes ) . ')[^\x{1}])';
		}
		// Engines differ on whether "a capital" takes small letters too when case is ignored. Here it never does.
		$ignores_case = preg_match( '/\\\\p\{L[ult]\}/', $source ) ? false : null;
		if ( preg_match( '/\\\\x\{(?:[4-7A-F].|\w{3,})\}|a-f|\\\\p\{\w{3}/', $source ) ) {
			$ignores_case ??= str_contains( $this->flags, 'i' );
		}
		return self::atom( $source, 1, $ignores_case );
	}

	/**
	 * @return int|array
	 */
	private static function sign( string $token ) {
		if ( '\\' !== $token[0] || preg_match( '/^\\\\[^a-zA-Z0-9]/', $token ) ) {
			return (int) mb_ord( mb_substr( $token, -1, 1, 'UTF-8' ), 'UTF-8' );
		}
		$signs  = self::signs();
		$letter = $token[1] ?? '';
		$rest   = str_replace( array( '{', '}' ), '', (string) substr( $token, 2 ) );
		if ( '' !== $rest && ( 'x' === $letter || 'u' === $letter ) ) {
			$code = (int) hexdec( $rest );
			return $code > 0x10FFFF || ( $code >= 0xD800 && $code <= 0xDFFF ) ? self::unsupported( $token ) : $code;
		}
		if ( '' !== $rest ) {
			$name     = preg_replace( '/^(?:Script|sc)=/', '', $rest );
			$is_known = in_array( $name, explode( ' ', "$signs[categories] $signs[scripts]" ), true );
			return $is_known ? array( '\p{' . $name . '}', 'P' === $letter ) : self::unsupported( $token );
		}
		$inside = $signs['classes'][ strtolower( $letter ) ] ?? null;
		return $inside ? array( $inside, $letter < 'a' ) : $signs['controls'][ $letter ] ?? self::unsupported( $token );
	}

	private static function signs(): array {
		return self::$signs ??= wp_json_file_decode( __DIR__ . '/signs.json', array( 'associative' => true ) );
	}

	private static function escape( int $code ): string {
		return sprintf( '\x{%X}', $code );
	}

	/**
	 * With its repeats written out.
	 */
	private static function size( array $node ): float {
		$size = 1;
		foreach ( $node['parts'] ?? array() as $part ) {
			$size += self::size( $part );
		}
		return 'repeat' === $node['kind'] ? $size * max( 1, $node['max'] < INF ? $node['max'] : $node['min'] + 1 ) : $size;
	}

	/**
	 * @return never
	 */
	private static function unsupported( string $part ) {
		/* translators: %s: A part of a regular expression. */
		self::refuse( __( '“%s” cannot be used here, as it would not work alike in the editor and on the server.', 'editor-guidelines' ), $part );
	}

	/**
	 * @return never
	 */
	private static function unpaired( string $bracket ) {
		/* translators: %s: A bracket. */
		self::refuse( __( 'A “%s” has no partner. To find the sign itself, put a backslash before it.', 'editor-guidelines' ), $bracket );
	}

	/**
	 * @return never
	 */
	private static function too_large() {
		throw new InvalidArgumentException( __( 'It is too large, or repeats something more than 1,000 times.', 'editor-guidelines' ) );
	}

	/**
	 * @return never
	 */
	private static function backwards( string $range ) {
		/* translators: %s: A part of a regular expression, such as "z-a". */
		self::refuse( __( 'The range “%s” runs backwards.', 'editor-guidelines' ), $range );
	}

	/**
	 * @return never
	 */
	private static function refuse( string $reason, string $part ) {
		throw new InvalidArgumentException( sprintf( $reason, $part ) );
	}
}
