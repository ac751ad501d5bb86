<?php
/**
 * Plugin Name: Broken check
 * Description: Registers a check type that throws, on both sides.
 */

add_filter( 'editor_guidelines_check_types', fn( $types ) => $types + array( 'test/broken' => array( 'find' => fn() => intdiv( 1, 0 ) ) ) );

$register = 'wp.hooks.addFilter( "editorGuidelines.checkTypes", "test", ( types ) => ( { ...types, "test/broken": { find: () => null.length } } ) );';
add_action( 'enqueue_block_editor_assets', fn() => wp_add_inline_script( 'wp-hooks', $register ) );
