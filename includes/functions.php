<?php
/**
 * The functions that other plugins call. See docs/extending.md.
 */

declare( strict_types=1 );

namespace EditorGuidelines;

defined( 'ABSPATH' ) || exit;

/**
 * The published guidelines that apply, ready for a prompt. It does not check who is asking.
 *
 * @param array $args Any of `post`, `post_type`, `blocks`, `categories`, `format` and `max_chars`.
 * @return array{text: string, version: int, omitted: list<string>}|\WP_Error
 */
function get_context( array $args = array() ) {
	return Input\Problem::guard( array( Context\Context::class, 'build' ) )( $args );
}

/**
 * Ships a skill with a plugin. It is listed without a database row until an admin edits it.
 *
 * @param string $name Such as `my-plugin/seo-review`.
 * @param array  $args A `title` and, optionally, `excerpt`, `content`, `categories` and `guideline_type`.
 * @return true|\WP_Error
 */
function register_guideline( string $name, array $args ) {
	return Input\Problem::guard( array( Library\Registry::class, 'add' ) )( $name, $args ) ?? true;
}

/**
 * Adds a short tip beneath the site's own guideline, and to the inserter's search.
 *
 * @param string $id  Such as `my-plugin/tide-tables`.
 * @param array  $tip A `text` and, optionally, `blocks`, `keywords`, `capability` and `order`.
 * @return true|\WP_Error
 */
function register_tip( string $id, array $tip ) {
	return Input\Problem::guard( array( Editor\Tips::class, 'add' ) )( $id, $tip ) ?? true;
}
