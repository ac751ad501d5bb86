<?php

declare( strict_types=1 );

namespace EditorGuidelines\Gate;

use EditorGuidelines\Checks\Finding;
use EditorGuidelines\Checks\PostState;
use EditorGuidelines\Checks\Text\Words;
use EditorGuidelines\Checks\Types\Confirm;
use EditorGuidelines\Checks\Types\Terms;
use EditorGuidelines\Input\Problem;
use WP_Post;

/**
 * Decides whether a save may go live.
 */
final class Verdict {
	/** Those of core's statuses. Coverage::is_live() knows other plugins' too. */
	public const LIVE = array( 'publish', 'future' );

	public static function is_live( ?WP_Post $post ): bool {
		return $post && Coverage::is_live( $post->post_status );
	}

	/**
	 * @param PostState|null $live What has been let through already, whose findings are excused.
	 * @return Problem|null Why the post may not go live, if it may not.
	 */
	public static function on( PostState $post, ?PostState $live ): ?Problem {
		$judged = static fn( PostState $state ): array => array_diff_key( get_object_vars( $state ), array( 'status' => true ) );
		if ( $live && $judged( $post ) === $judged( $live ) ) {
			return null;
		}

		$unmet = array();
		try {
			$unmet   = self::required( $post );
			$refusal = null;
		} catch ( Problem $too_large ) {
			/* translators: %s: The reason. */
			$message = sprintf( __( 'The post could not be checked against the guidelines: %s', 'editor-guidelines' ), $too_large->getMessage() );
			$refusal = new Problem( 'editor_guidelines_unmet', $message, 400, array( 'findings' => array() ) );
		}
		try {
			$unmet = $live && ( $unmet || $refusal ) ? self::added( $unmet, self::required( $live ) ) : $unmet;
		} catch ( Problem $too_large ) {
			// What an edit adds cannot be told, and a published post stays editable.
			return null;
		}
		return $unmet ? new Problem( 'editor_guidelines_unmet', self::explain( $unmet ), 400, array( 'findings' => Finding::to_arrays( $unmet ) ) ) : $refusal;
	}

	/**
	 * @return Finding[]
	 */
	public static function required( PostState $post ): array {
		return array_filter( $post->findings(), static fn( Finding $finding ): bool => $finding->is_required() );
	}

	/**
	 * Each earlier finding excuses one like it: first the very same, then any of its rule.
	 * So fixing a typo in a paragraph that was already too long adds nothing.
	 *
	 * @param Finding[] $after
	 * @param Finding[] $before
	 * @return Finding[]
	 */
	public static function added( array $after, array $before ): array {
		foreach ( array( true, false ) as $exactly ) {
			$excuses = array();
			foreach ( $before as $number => $finding ) {
				$excuses[ self::key( $finding, $exactly ) ][] = $number;
			}
			foreach ( $after as $number => $finding ) {
				$key = self::key( $finding, $exactly );
				if ( ! empty( $excuses[ $key ] ) ) {
					unset( $after[ $number ], $before[ array_pop( $excuses[ $key ] ) ] );
				}
			}
		}
		return $after;
	}

	private static function key( Finding $finding, bool $exactly ): string {
		$is_by_text = $exactly || $finding->hit->is_unfinished || $finding->rule instanceof Terms;
		$text       = $is_by_text ? Words::key( $finding->hit->identity ?? $finding->hit->text ) : '';
		return "{$finding->rule->entry}|{$finding->rule->index}|$text";
	}

	/**
	 * @param Finding[] $unmet
	 */
	private static function explain( array $unmet ): string {
		$messages = array_unique( array_map( array( self::class, 'describe' ), $unmet ) );
		return sprintf(
			/* translators: 1: A number. 2: What the guidelines ask for. */
			_n( '%1$d required guideline is not met. %2$s', '%1$d required guidelines are not met. %2$s', count( $unmet ), 'editor-guidelines' ),
			count( $unmet ),
			implode( ' ', array_slice( $messages, 0, 3 ) )
		);
	}

	private static function describe( Finding $finding ): string {
		$message = $finding->message();
		if ( $finding->rule instanceof Confirm ) {
			/* translators: %s: A statement, such as "The people named were asked for comment". */
			return sprintf( __( 'Not confirmed: “%s”', 'editor-guidelines' ), $message );
		}
		/* translators: 1: A synced pattern's title. 2: What the guidelines ask for. */
		return $finding->pattern ? sprintf( __( 'In the pattern “%1$s”: %2$s', 'editor-guidelines' ), $finding->pattern['title'], $message ) : $message;
	}
}
