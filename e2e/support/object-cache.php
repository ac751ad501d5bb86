<?php
/**
 * A persistent object cache for the tests: core's own, kept in files between requests.
 */

// phpcs:disable

require_once ABSPATH . WPINC . '/class-wp-object-cache.php';

class File_Object_Cache extends WP_Object_Cache {
	private function file( $key, $group ) {
		$site = isset( $this->global_groups[ $group ] ) ? '' : $this->__get( 'blog_prefix' );
		return __DIR__ . '/cache/' . md5( ( $group ?: 'default' ) . "|$site|$key" );
	}

	private function load( $key, $group ) {
		parent::get( $key, $group, false, $found );
		if ( ! $found && $stored = @file_get_contents( $this->file( $key, $group ) ) ) {
			parent::set( $key, unserialize( $stored ), $group );
		}
	}

	public function get( $key, $group = 'default', $force = false, &$found = null ) {
		$this->load( $key, $group );
		return parent::get( $key, $group, $force, $found );
	}

	public function add( $key, $data, $group = 'default', $expire = 0 ) {
		$this->load( $key, $group );
		return parent::add( $key, $data, $group, $expire );
	}

	public function set( $key, $data, $group = 'default', $expire = 0 ) {
		if ( empty( $GLOBALS['e2e_local_groups'][ $group ] ) ) {
			$file = $this->file( $key, $group );
			file_put_contents( "$file." . getmypid(), serialize( $data ) );
			rename( "$file." . getmypid(), $file );
		}
		return parent::set( $key, $data, $group, $expire );
	}

	public function delete( $key, $group = 'default', $deprecated = false ) {
		return @unlink( $this->file( $key, $group ) ) | parent::delete( $key, $group );
	}

	public function flush() {
		array_map( 'unlink', glob( __DIR__ . '/cache/*' ) );
		return parent::flush();
	}
}

function wp_cache_init() {
	@mkdir( __DIR__ . '/cache' );
	$GLOBALS['wp_object_cache'] = new File_Object_Cache();
}

function wp_cache_add( ...$args ) { return $GLOBALS['wp_object_cache']->add( ...$args ); }
function wp_cache_set( ...$args ) { return $GLOBALS['wp_object_cache']->set( ...$args ); }
function wp_cache_replace( ...$args ) { return $GLOBALS['wp_object_cache']->replace( ...$args ); }
function wp_cache_delete( ...$args ) { return (bool) $GLOBALS['wp_object_cache']->delete( ...$args ); }
function wp_cache_get( $key, $group = '', $force = false, &$found = null ) { return $GLOBALS['wp_object_cache']->get( $key, $group, $force, $found ); }
function wp_cache_flush() { return $GLOBALS['wp_object_cache']->flush(); }
function wp_cache_close() { return true; }
function wp_cache_add_global_groups( $groups ) { $GLOBALS['wp_object_cache']->add_global_groups( $groups ); }
function wp_cache_switch_to_blog( $id ) { $GLOBALS['wp_object_cache']->switch_to_blog( $id ); }
function wp_cache_add_non_persistent_groups( $groups ) {
	$GLOBALS['e2e_local_groups'] = array_fill_keys( (array) $groups, true ) + ( $GLOBALS['e2e_local_groups'] ?? array() );
}
