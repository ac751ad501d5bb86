<?php
/**
 * Loads the plugin on those of WordPress's own files that work without a database.
 */

declare( strict_types=1 );

namespace EditorGuidelines\Tests;

use LogicException;
use WP_Block_Type_Registry;
use WP_Locale;
use WP_Textdomain_Registry;

const OPTIONS = array(
	'blog_charset' => 'UTF-8',
	'blogname'     => 'Harbour',
	'home'         => 'https://example.test',
	'siteurl'      => 'https://example.test',
);

if ( ! getenv( 'WORDPRESS_DIR' ) ) {
	throw new LogicException( 'Run these tests with `npm run test:php`, or set WORDPRESS_DIR to a copy of WordPress.' );
}

define( 'ABSPATH', getenv( 'WORDPRESS_DIR' ) . '/' );
define( 'WPINC', 'wp-includes' );
define( 'WP_DEBUG', true );

$core_files = array(
	'version',
	'compat-utf8',
	'compat',
	'load',
	'default-constants',
	'plugin',
	'cache',
	'utf8',
	'formatting',
	'functions',
	'kses',
	'link-template',
	'general-template',
	'post',
	'taxonomy',
	'theme',
	'blocks',
	'l10n',
	'pomo/mo',
	'l10n/class-wp-translation-controller',
	'class-wp-textdomain-registry',
	'class-wp-locale',
	'class-wpdb',
	'class-wp-error',
	'class-wp-post',
	'class-wp-taxonomy',
	'class-wp-list-util',
	'class-wp-token-map',
	'class-wp-block-parser',
	'class-wp-block-type',
	'class-wp-block-type-registry',
	'html-api/html5-named-character-references',
	'html-api/class-wp-html-decoder',
);
foreach ( $core_files as $core_file ) {
	require_once ABSPATH . WPINC . "/$core_file.php";
}

add_filter( 'pre_wp_load_alloptions', static fn(): array => OPTIONS );
add_filter(
	'pre_option',
	static function ( $value, string $name ): string {
		if ( ! isset( OPTIONS[ $name ] ) ) {
			throw new LogicException( "The option $name needs a database. Test what reads it in e2e/rest." );
		}
		return OPTIONS[ $name ];
	},
	10,
	2
);

// phpcs:disable WordPress.WP.GlobalVariablesOverride -- As wp-settings.php would.
wp_initial_constants();
wp_plugin_directory_constants();
wp_set_lang_dir();
wp_cache_init();
$GLOBALS['locale']                 = 'en_US';
$GLOBALS['wp_plugin_paths']        = array();
$GLOBALS['wp_textdomain_registry'] = new WP_Textdomain_Registry();
$GLOBALS['wp_locale']              = new WP_Locale();
// phpcs:enable

create_initial_taxonomies();
foreach ( require ABSPATH . WPINC . '/blocks/blocks-json.php' as $block ) {
	WP_Block_Type_Registry::get_instance()->register( $block['name'], $block );
}

require dirname( __DIR__, 2 ) . '/editor-guidelines.php';
require __DIR__ . '/functions.php';
