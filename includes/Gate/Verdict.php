<?php

declare( strict_types=1 );

namespace EditorGuidelines\Gate;

use EditorGuidelines\Checks\Engine;
use EditorGuidelines\Checks\Finding;
use EditorGuidelines\Checks\Posts;
use EditorGuidelines\Checks\Text\Words;
use EditorGuidelines\Checks\Types\Terms;
use EditorGuidelines\Input\Problem;
use WP_Post;

/**
 * Decides whether a save may go live.
 */
final class Verdict {
	public const LIVE = array( 'publish', 'future' );

	/** @var array{0: Engine, 1: array<string, string>, 2: array<string, string>|null}|null What was last let through: a save over REST asks twice. */
	private static ?array $cleared = null;

	public static function is_live( ?WP_Post $post ): bool {
		return $post && in_array( $post->post_status, self::LIVE, true );
	}

	/**
	 * @param array<string, string> $fields The title, excerpt and content as they would be saved.
	 * @return Problem|null Why not, if it may not.
	 */
	public static function refusal( string $type, string $status, array $fields, ?WP_Post $stored ): ?Problem {
		if ( ! in_array( $status, self::LIVE, true ) || ! get_current_user_id() || wp_doing_cron() || defined( 'WP_IMPORTING' ) || ! isset( Posts::types()[ $type ] ) ) {
			return null;
		}
		// Bringing a scheduled post forward is publishing it, so nothing in it is excused.
		$live = $stored && in_array( $stored->post_status, array( 'publish', $status ), true ) ? Posts::fields( $stored ) : null;
		$case = array( Posts::engine( $type ), $fields, $live );
		if ( $fields === $live || ! Posts::engine( $type )->has_required() || self::$cleared === $case ) {
			return null;
		}

		try {
			$before = $live ? self::required( $type, $live ) : array();
		} catch ( Problem $too_large ) {
			// What an edit adds cannot be told, and a published post stays editable.
			return null;
		}
		try {
			$unmet = self::added( self::required( $type, $fields ), $before );
		} catch ( Problem $too_large ) {
			/* translators: %s: The reason. */
			return new Problem( 'editor_guidelines_unmet', sprintf( __( 'The post could not be checked against the guidelines: %s', 'editor-guidelines' ), $too_large->getMessage() ), 400, array( 'findings' => array() ) );
		}
		self::$cleared = $unmet ? null : $case;
		return $unmet ? new Problem( 'editor_guidelines_unmet', self::explain( $unmet ), 400, array( 'findings' => Finding::to_arrays( $unmet ) ) ) : null;
	}

	/**
	 * @param array<string, string> $fields
	 * @return Finding[]
	 */
	private static function required( string $type, array $fields ): array {
		return array_filter( Posts::engine( $type )->check( $fields ), static fn( Finding $finding ): bool => $finding->is_required() );
	}

	/**
	 * Each earlier finding excuses one like it: first the very same, then any of its rule.
	 * So mending a typo in a paragraph that was already too long adds nothing.
	 *
	 * @param Finding[] $after
	 * @param Finding[] $before
	 * @return Finding[]
	 */
	private static function added( array $after, array $before ): array {
		foreach ( array( true, false ) as $exactly ) {
			$key     = static fn( Finding $finding ): string => $finding->rule->entry . '|' . $finding->rule->index . '|' . ( $exactly || $finding->rule instanceof Terms ? Words::key( $finding->hit->identity ?? $finding->hit->text ) : '' );
			$excuses = array();
			foreach ( $before as $number => $finding ) {
				$excuses[ $key( $finding ) ][] = $number;
			}
			foreach ( $after as $number => $finding ) {
				if ( ! empty( $excuses[ $key( $finding ) ] ) ) {
					unset( $after[ $number ], $before[ array_pop( $excuses[ $key( $finding ) ] ) ] );
				}
			}
		}
		return $after;
	}

	/**
	 * @param Finding[] $unmet
	 */
	private static function explain( array $unmet ): string {
		$messages = array_unique( array_map( static fn( Finding $finding ): string => $finding->message(), $unmet ) );
		return sprintf(
			/* translators: 1: A number. 2: What the guidelines ask for. */
			_n( '%1$d required guideline is not met. %2$s', '%1$d required guidelines are not met. %2$s', count( $unmet ), 'editor-guidelines' ),
			count( $unmet ),
			implode( ' ', array_slice( $messages, 0, 3 ) )
		);
	}
}
