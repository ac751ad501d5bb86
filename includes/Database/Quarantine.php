<?php

declare( strict_types=1 );

namespace EditorGuidelines\Database;

/**
 * Makes a row of ours that is not sealed yet look like no post at all.
 *
 * A visitor's page cannot ask whether there are such rows without paying a query, and get_post() has no filter.
 * So the query that loads a post by its ID is given one more condition.
 */
final class Quarantine {
	/**
	 * @param mixed $query
	 * @return mixed
	 */
	public static function narrow( $query ) {
		global $wpdb;
		$by_id = "/^\s*SELECT\s[\w.*,`\s]{1,400}?\sFROM\s+`?$wpdb->posts`?\s+WHERE\s+`?ID`?\s*(?:=\s*'?\d+'?|IN\s*\([\d,'\s]++\))(?=\s*(?:$|;|LIMIT\b|AND\b|ORDER\b))/i";
		return is_string( $query ) && preg_match( $by_id, $query, $found )
			? $found[0] . ' AND NOT ' . self::condition( $wpdb->posts ) . substr( $query, strlen( $found[0] ) )
			: $query;
	}

	/**
	 * @param string $row What the query calls the posts table.
	 * @return string SQL that is true of a row of ours, or a revision of one, that is not sealed.
	 */
	public static function condition( string $row ): string {
		global $wpdb;
		$type = PostType::NAME;
		return "( ( $row.post_type = '$type' OR ( $row.post_type = 'revision' AND EXISTS ( SELECT 1 FROM $wpdb->posts revised WHERE revised.ID = $row.post_parent AND revised.post_type = '$type' ) ) )"
			. " AND ( $row.post_title <> '' OR $row.post_excerpt <> '' OR $row.post_content <> '' OR $row.post_status = 'publish' ) )";
	}
}
