<?php
/**
 * Plugin Name: Site customs
 * Description: Lets editors manage the guidelines, adds a category, and counts Separator as content.
 */

add_filter( 'map_meta_cap', fn( $caps, $cap ) => 'manage_editor_guidelines' === $cap ? array( 'edit_others_posts' ) : $caps, 10, 2 );
add_filter( 'editor_guidelines_categories', fn( $categories ) => $categories + array( 'legal' => array( 'label' => 'Legal' ) ) );
add_filter( 'editor_guidelines_is_content_block', fn( $is_content, $name ) => $is_content || 'core/separator' === $name, 10, 2 );
