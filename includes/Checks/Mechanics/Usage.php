<?php

declare( strict_types=1 );

namespace EditorGuidelines\Checks\Mechanics;

use EditorGuidelines\Checks\Declarations;
use EditorGuidelines\Checks\Hit;
use EditorGuidelines\Checks\Subject;
use EditorGuidelines\Checks\Text\Corpus;
use EditorGuidelines\Checks\Text\Identifiers;
use EditorGuidelines\Checks\Text\Pcre;
use EditorGuidelines\Checks\Text\Words;
use EditorGuidelines\Checks\Types\Mechanics;

/**
 * Runs the rules of house style that are data. Mirrors src/checks/mechanics/usage.ts; docs/architecture.md has the format.
 */
final class Usage {

	/** In characters, how much of the text on each side of a match its conditions see. */
	private const REACH = 120;
	private const WORDS = '/([\p{L}\p{M}\p{N}\'’]{0,24}[.,:;!?”)]{0,2} ?)⟦([^⟧]*)⟧( ?[\p{L}\p{M}\p{N}\'’]{0,24})/u';

	private static ?array $data = null;

	/** @var array<string, string> */
	private static array $expressions = array();

	private Mechanics $owner;
	private array $rule;
	private array $cases;
	private string $message;
	private bool $is_for_english;

	public function __construct( Mechanics $owner ) {
		$check                = $owner->check;
		$is_in_style          = static fn( array $way ): bool => ! isset( $way['style'] ) || $way['style'] === $check['style'];
		$this->owner          = $owner;
		$this->rule           = self::data()['rules'][ $check['rule'] ] ?? array( 'cases' => array() );
		$this->cases          = array_filter( $this->rule['cases'], $is_in_style );
		$this->message        = $owner->describe();
		$this->is_for_english = Declarations::of( $check['type'] )['rules'][ $check['rule'] ]['english'] ?? false;
	}

	public static function data(): array {
		return self::$data ??= wp_json_file_decode( __DIR__ . '/rules.json', array( 'associative' => true ) );
	}

	/**
	 * @return array<int, string> The texts that may have a hit.
	 */
	public function choose( Corpus $corpus ): array {
		$chosen = array();
		foreach ( isset( $this->rule['hint'] ) ? array( $this->rule['hint'] ) : array_column( $this->cases, 'find' ) as $source ) {
			$chosen += $corpus->grep( self::expression( $source ) );
		}
		return $chosen;
	}

	/**
	 * @return list<Hit>
	 */
	public function find( Subject $subject ): array {
		$hits = array();
		foreach ( $subject->markup->runs as $number => $run ) {
			if ( isset( $this->rule['hint'] ) && ! Pcre::match( self::expression( $this->rule['hint'] ), $run->prose ) ) {
				continue;
			}
			$matches = array();
			foreach ( $this->cases as $way ) {
				foreach ( Pcre::all( self::expression( $way['find'] ), $run->prose, PREG_SET_ORDER | PREG_OFFSET_CAPTURE ) as $match ) {
					list( $text, $start ) = $match[0];
					$matches[ $start ][]  = array( $start, $start + strlen( $text ), $way, array_column( $match, 0 ) );
				}
			}
			if ( $matches && ! in_array( '' === $run->tag ? $subject->field : $run->tag, $this->rule['skips'] ?? array(), true ) ) {
				ksort( $matches );
				array_push( $hits, ...$this->sift( $subject, $number, array_merge( ...$matches ) ) );
			}
		}
		return $hits;
	}

	/**
	 * @return list<Hit>
	 */
	private function sift( Subject $subject, int $number, array $matches ): array {
		$prose = $subject->markup->runs[ $number ]->prose;
		$found = array();
		$taken = 0;
		foreach ( $matches as $match ) {
			$hit = $match[0] >= $taken ? $this->judge( $subject, $number, ...$match ) : null;
			if ( $hit ) {
				$taken   = $hit->end;
				$found[] = array( $hit->start, $hit->end, $hit );
			}
		}
		if ( ! $found || ( $this->is_for_english && ! English::is_language_of( $prose ) ) ) {
			return array();
		}
		$hits = array();
		foreach ( Identifiers::outside( $prose, $found ) as list( $start, $end, $hit ) ) {
			if ( ! $this->owner->exceptions()->cover( $prose, $start, $end ) ) {
				$hits[] = $hit;
			}
		}
		return $hits;
	}

	private function judge( Subject $subject, int $number, int $start, int $end, array $way, array $groups ): ?Hit {
		$check   = $this->owner->check;
		$context = self::context( $subject->markup->runs[ $number ]->prose, $start, $end );
		$use     = isset( $way['use'] ) ? self::fill( $way['use'], $groups ) : null;

		$is_right = ( null !== $use && str_contains( $context, "⟦{$use}⟧" ) ) || ( isset( $check['below'] ) && (int) $groups[1] >= $check['below'] );
		if ( $is_right || ! self::allows( $this->rule, $context ) || ! self::allows( $way, $context ) ) {
			return null;
		}
		$hit = Hit::at( $subject, $number, $start, $end, $this->message );
		// A mark or a space alone would not tell a writer which one is meant.
		$shows_words = isset( $this->rule['showsWords'] );

		list( , $lead, $found, $trail ) = $shows_words && Pcre::match( self::WORDS, $context, $shown ) ? $shown : array( '', '', $hit->text, '' );

		$hit->text     = $lead . $found . $trail;
		$hit->identity = "{$check['rule']}|{$hit->text}";
		if ( null !== $use && ! self::any_in( $context, $this->rule['unsure'] ?? array() ) && ! self::any_in( $context, $way['unsure'] ?? array() ) ) {
			$hit->replacement = $lead . $use . $trail;
			$hit->changes     = $shows_words ? array( array( $start, $end, $use ) ) : null;
		}
		return $hit;
	}

	/**
	 * These are ours and their cost is bounded, so they do without what an admin's pattern needs to be safe.
	 */
	private static function expression( string $source ): string {
		return self::$expressions[ $source ] ??= '~' . self::expand( $source ) . '~uD';
	}

	private static function expand( string $source ): string {
		return Pcre::map( '/\{([a-z]{2,})\}/', static fn( array $found ): string => self::expand( self::data()['parts'][ $found[1] ] ), $source );
	}

	private static function any_in( string $context, array $sources ): bool {
		foreach ( $sources as $source ) {
			if ( Pcre::match( self::expression( $source ), $context ) ) {
				return true;
			}
		}
		return false;
	}

	private static function allows( array $conditions, string $context ): bool {
		$has_what_it_needs = ! isset( $conditions['needs'] ) || self::any_in( $context, array( $conditions['needs'] ) );
		return $has_what_it_needs && ! self::any_in( $context, $conditions['unless'] ?? array() );
	}

	/**
	 * The match between ⟦ and ⟧, in the text around it, with every space a plain one.
	 */
	private static function context( string $prose, int $start, int $end ): string {
		$lead  = mb_substr( Words::before( $prose, $start, 4 * self::REACH ), -self::REACH, null, 'UTF-8' );
		$match = substr( $prose, $start, $end - $start );
		$trail = mb_substr( Words::after( $prose, $end, 4 * self::REACH ), 0, self::REACH, 'UTF-8' );
		return str_replace( array( "\n", "\u{A0}", "\u{2009}", "\u{200A}", "\u{202F}" ), ' ', "{$lead}⟦{$match}⟧{$trail}" );
	}

	/**
	 * Null if a filter has no answer.
	 */
	private static function fill( string $template, array $groups ): ?string {
		$is_whole = true;
		$filled   = Pcre::map(
			'/\{(\d)([|a-z]*)\}/',
			static function ( array $found ) use ( $groups, &$is_whole ): string {
				$text = $groups[ $found[1] ] ?? '';
				foreach ( array_slice( explode( '|', $found[2] ), 1 ) as $name ) {
					$text = null === $text ? null : self::filter( $name, $text );
				}
				$is_whole = $is_whole && null !== $text;
				return $text ?? '';
			},
			$template
		);
		return $is_whole ? $filled : null;
	}

	private static function filter( string $name, string $text ): ?string {
		switch ( $name ) {
			case 'lower':
				return Words::lower( $text );
			case 'upper':
				return Words::upper( $text );
			case 'capitalized':
				return Words::capitalize( $text );
			case 'spaced':
				return "\u{A0}" === $text ? $text : ' ';
			default:
				return explode( ' ', self::data()['spelled'] )[ (int) $text ] ?? null;
		}
	}
}
