<?php

declare( strict_types=1 );

namespace EditorGuidelines\Database;

/**
 * Makes a row of ours that is not sealed yet look like no post at all.
 *
 * There is no filter in get_post(), so the query that loads a post by its ID is given one more condition.
 * That ends for good when Migration has found no such row left.
 */
final class Quarantine {
	/** Autoloaded, so that a visitor's page pays no query for it. */
	public const ENDED = 'editor_guidelines_migrated';

	public static function has_ended(): bool {
		// Another site of a network may have no tables yet, so it is known by what has been loaded of it.
		$options = doing_action( 'switch_blog' ) ? wp_cache_get( 'alloptions', 'options' ) : wp_load_alloptions();
		return isset( $options[ self::ENDED ] );
	}

	public static function attach(): void {
		if ( self::has_ended() ) {
			remove_filter( 'query', array( self::class, 'narrow' ) );
		} else {
			add_filter( 'query', array( self::class, 'narrow' ) );
		}
	}

	/**
	 * @param mixed $query
	 * @return mixed
	 */
	public static function narrow( $query ) {
		global $wpdb;
		$select = "^\s*SELECT\s[\w.*,`\s]{1,400}?\sFROM\s+`?$wpdb->posts`?";
		$by_id  = "\s+WHERE\s+`?ID`?\s*(?:=\s*'?\d+'?|IN\s*\([\d,'\s]++\))(?=\s*(?:$|;|LIMIT\b|AND\b|ORDER\b))";
		return is_string( $query ) && preg_match( "/$select$by_id/i", $query, $found )
			? $found[0] . ' AND NOT ' . self::condition( $wpdb->posts ) . substr( $query, strlen( $found[0] ) )
			: $query;
	}

	/**
	 * @param string $row What the query calls the posts table.
	 * @return string SQL that is true of a row of ours, or a revision of one, that is not sealed.
	 */
	public static function condition( string $row ): string {
		global $wpdb;
		$type    = PostType::NAME;
		$of_ours = "EXISTS ( SELECT 1 FROM $wpdb->posts revised WHERE revised.ID = $row.post_parent AND revised.post_type = '$type' )";
		return "( ( $row.post_type = '$type' OR ( $row.post_type = 'revision' AND $of_ours ) ) AND " . self::unsealed( $row ) . ' )';
	}

	/**
	 * The same, where the row is known to be ours.
	 */
	public static function unsealed( string $row ): string {
		return "( $row.post_title <> '' OR $row.post_excerpt <> '' OR $row.post_content <> '' OR $row.post_status = 'publish' )";
	}
}
