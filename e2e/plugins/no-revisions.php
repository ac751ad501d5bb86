<?php
/**
 * Plugin Name: No revisions
 * Description: Makes the saving of any revision fail, and notes the last version that the guidelines announced.
 */

add_filter( 'wp_insert_post_empty_content', fn( $is_empty, $post ) => $is_empty || 'revision' === $post['post_type'], 99, 2 );
add_action( 'editor_guidelines_saved', fn( $version ) => update_option( 'e2e_editor_guidelines_saved', $version ) );
