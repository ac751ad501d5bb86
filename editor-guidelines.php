<?php
/**
 * Plugin Name:       Editor Guidelines
 * Description:       Puts your site's editorial guidelines where people write, checks them as they type, and hands them to AI tools.
 * Version:           1.0.0
 * Requires at least: 7.1
 * Requires PHP:      7.4
 * Author:            Editor Guidelines contributors
 * License:           GPL-2.0-or-later
 * License URI:       https://www.gnu.org/licenses/gpl-2.0.html
 * Text Domain:       editor-guidelines
 * Domain Path:       /languages
 */

declare( strict_types=1 );

namespace EditorGuidelines;

defined( 'ABSPATH' ) || exit;

const PLUGIN_FILE = __FILE__;
const PLUGIN_DIR  = __DIR__;

spl_autoload_register(
	static function ( string $name ): void {
		if ( 0 !== strpos( $name, __NAMESPACE__ . '\\' ) ) {
			return;
		}
		$file = __DIR__ . '/includes' . strtr( substr( $name, strlen( __NAMESPACE__ ) ), '\\', '/' ) . '.php';
		if ( is_file( $file ) ) {
			require $file;
			return;
		}
		$renamed = ( require __DIR__ . '/includes/renamed.php' )[ substr( $name, strlen( __NAMESPACE__ ) + 1 ) ] ?? null;
		if ( $renamed && class_exists( $renamed ) && ! class_exists( $name, false ) ) {
			class_alias( $renamed, $name );
		}
	}
);

require __DIR__ . '/includes/functions.php';
require __DIR__ . '/includes/hooks.php';
