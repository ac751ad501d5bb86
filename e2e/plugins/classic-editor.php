<?php
/**
 * Plugin Name: Classic editor
 * Description: Turns the block editor off.
 */

add_filter( 'use_block_editor_for_post', '__return_false' );
add_filter( 'user_can_richedit', '__return_false' );
