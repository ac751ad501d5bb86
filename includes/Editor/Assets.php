<?php

declare( strict_types=1 );

namespace EditorGuidelines\Editor;

use EditorGuidelines\Site\Capabilities;

use const EditorGuidelines\PLUGIN_DIR;
use const EditorGuidelines\PLUGIN_FILE;

/**
 * Loads the built scripts and styles.
 */
final class Assets {
	private const SETTINGS_CHUNKS = array( 'manage', 'convert', 'audit', 'library', 'options' );
	private const EDITOR_CHUNKS   = array( 'review', 'card', 'sidebar', 'refusal', 'block', 'inserter', 'abilities' );
	private const MANAGER_CHUNKS  = array( 'manage', 'convert', 'exception' );

	public static function is_built(): bool {
		return is_readable( PLUGIN_DIR . '/build/editor.asset.php' );
	}

	public static function enqueue_editor(): void {
		if ( ! Capabilities::can_read() ) {
			return;
		}
		if ( ! self::is_built() ) {
			self::warn_in_editor();
			return;
		}
		// The widget editors have no post, and WordPress warns when `wp-editor` is loaded in them.
		$screen   = get_current_screen();
		$has_post = $screen && ! in_array( $screen->id, array( 'widgets', 'customize' ), true );
		self::enqueue( 'editor', array( 'hasPost' => $has_post ), $has_post ? array() : array( 'wp-editor' ) );
		if ( $screen && in_array( $screen->base, array( 'post', 'site-editor' ), true ) ) {
			self::enqueue_inline( 'post' === $screen->base ? 'post-editor' : 'site-editor' );
		}
		// Lets an agent in the page import the module. It is large, so nothing fetches it until one does.
		wp_script_add_data(
			'editor-guidelines-editor',
			'module_dependencies',
			array(
				array(
					'id'     => '@wordpress/abilities',
					'import' => 'dynamic',
				),
			)
		);
	}

	/**
	 * A script for one editor alone, whose dependencies no other may load. It is so small that it comes in the page.
	 */
	private static function enqueue_inline( string $entry ): void {
		$handle = "editor-guidelines-$entry";
		$asset  = require PLUGIN_DIR . "/build/$entry.asset.php";
		wp_register_script( $handle, false, array_merge( $asset['dependencies'], array( 'heartbeat' ) ), $asset['version'], true );
		wp_enqueue_script( $handle );
		wp_add_inline_script( $handle, self::read( "build/$entry.js" ) );
	}

	/**
	 * The styles of the canvas, which only this hook reaches. Each level has a line of its own, so colour is not the only cue.
	 */
	public static function enqueue_underlines(): void {
		if ( ! is_admin() || ! Capabilities::can_read() ) {
			return;
		}
		self::add_style( 'block', self::read( 'block.css' ) );
		$lines = array(
			'suggestion' => 'text-decoration:underline dotted #3858e9 2px',
			'warning'    => 'text-decoration:underline solid #d98500 2px;background-color:#f0b84926',
			'required'   => 'text-decoration:underline wavy #cc1818 1.5px;background-color:#cc18181a',
			'current'    => 'background-color:#3858e933',
		);
		$css   = '';
		foreach ( $lines as $level => $line ) {
			// A rule for every element slows a long post down, so only a browser that does not inherit the root's gets one.
			$css .= ":root::highlight(editor-guidelines-$level),[data-editor-guidelines-uninherited] ::highlight(editor-guidelines-$level){{$line}}";
		}
		self::add_style( 'underlines', $css );
	}

	/**
	 * @param string[] $without Dependencies that the script can do without here.
	 */
	public static function enqueue( string $entry, array $data = array(), array $without = array() ): void {
		$handle = "editor-guidelines-$entry";
		$asset  = require PLUGIN_DIR . "/build/$entry.asset.php";

		// It swaps emoji for images in text that React owns, which then crashes. Core leaves it out of the post editor alone.
		remove_action( 'admin_print_scripts', 'print_emoji_detection_script' );
		$dependencies = array_merge( array_diff( $asset['dependencies'], $without ), array( 'heartbeat' ) );
		wp_enqueue_script( $handle, plugins_url( "build/$entry.js", PLUGIN_FILE ), $dependencies, $asset['version'], true );
		$data = $data + array( 'worker' => self::worker() ) + PageData::collect();
		$json = wp_json_encode( $data, JSON_HEX_TAG | JSON_UNESCAPED_SLASHES | JSON_UNESCAPED_UNICODE );
		wp_add_inline_script( $handle, "window.editorGuidelinesData = $json;", 'before' );
		wp_set_script_translations( $handle, 'editor-guidelines', PLUGIN_DIR . '/languages' );
		$chunks = 'settings' === $entry
			? self::SETTINGS_CHUNKS
			: array_merge( self::EDITOR_CHUNKS, Capabilities::can_manage() ? self::MANAGER_CHUNKS : array() );
		self::translate_chunks( $handle, array_merge( $chunks, array( 'worker' ) ) );

		// The styles use logical properties, so they need no right-to-left twin.
		foreach ( array_merge( array( $entry ), $chunks ) as $name ) {
			if ( ! is_file( PLUGIN_DIR . "/build/$name.css" ) ) {
				continue;
			}
			if ( 'editor' === $entry ) {
				self::add_style( $name, self::read( "build/$name.css" ), array( 'wp-components' ) );
			} else {
				$version = (string) filemtime( PLUGIN_DIR . "/build/$name.css" );
				wp_enqueue_style( "editor-guidelines-$name", plugins_url( "build/$name.css", PLUGIN_FILE ), array( 'wp-components' ), $version );
			}
		}
	}

	/**
	 * The worker's script, and those of WordPress's that it imports.
	 *
	 * @return array{url: string, scripts: string[]}
	 */
	private static function worker(): array {
		$scripts = array();
		foreach ( array( 'wp-hooks', 'wp-i18n' ) as $handle ) {
			$script    = wp_scripts()->registered[ $handle ];
			$base      = preg_match( '|^(https?:)?//|', (string) $script->src ) ? '' : wp_scripts()->base_url;
			$scripts[] = self::address( $handle, $base . $script->src, (string) $script->ver );
		}
		$asset = require PLUGIN_DIR . '/build/worker.asset.php';
		return array(
			'url'     => self::address( 'editor-guidelines-worker', plugins_url( 'build/worker.js', PLUGIN_FILE ), $asset['version'] ),
			'scripts' => $scripts,
		);
	}

	/**
	 * No tag loads the worker's scripts, so this applies the filter by which plugins move scripts to a CDN.
	 */
	private static function address( string $handle, string $src, string $version ): string {
		// phpcs:ignore WordPress.NamingConventions.PrefixAllGlobals -- It is core's filter.
		return (string) apply_filters( 'script_loader_src', add_query_arg( 'ver', $version, $src ), $handle );
	}

	/**
	 * An editor's styles are a few kilobytes, so they come in the page and cost no request.
	 *
	 * @param string[] $after
	 */
	private static function add_style( string $name, string $css, array $after = array() ): void {
		wp_register_style( "editor-guidelines-$name", false, $after, '1' );
		wp_enqueue_style( "editor-guidelines-$name" );
		wp_add_inline_style( "editor-guidelines-$name", $css );
	}

	private static function read( string $file ): string {
		// phpcs:ignore WordPress.WP.AlternativeFunctions -- It is a file of ours.
		return (string) file_get_contents( PLUGIN_DIR . "/$file" );
	}

	/**
	 * WordPress finds translations by a script's handle, and a chunk that is loaded on demand has none of its own.
	 *
	 * @param string[] $chunks
	 */
	private static function translate_chunks( string $handle, array $chunks ): void {
		foreach ( $chunks as $chunk ) {
			wp_register_script( "editor-guidelines-$chunk", plugin_dir_url( PLUGIN_FILE ) . "build/$chunk.js", array(), '1', true );
			$json     = load_script_textdomain( "editor-guidelines-$chunk", 'editor-guidelines', PLUGIN_DIR . '/languages' );
			$messages = $json ? current( json_decode( $json, true )['locale_data'] ?? array() ) : null;
			if ( $messages ) {
				$script = sprintf( 'wp.i18n.setLocaleData( %s, "editor-guidelines" );', wp_json_encode( $messages, JSON_HEX_TAG ) );
				wp_add_inline_script( $handle, $script, 'before' );
			}
		}
	}

	public static function warn_in_admin(): void {
		if ( ! self::is_built() && Capabilities::can_manage() ) {
			wp_admin_notice( esc_html( self::build_advice() ), array( 'type' => 'warning' ) );
		}
	}

	/**
	 * The block editor hides admin notices.
	 */
	private static function warn_in_editor(): void {
		if ( Capabilities::can_manage() ) {
			$advice = wp_json_encode( self::build_advice() );
			wp_add_inline_script( 'wp-notices', "wp.data.dispatch( \"core/notices\" ).createWarningNotice( $advice );" );
		}
	}

	private static function build_advice(): string {
		/* translators: %s: A shell command. */
		return sprintf( __( 'Editor Guidelines has not been built yet. In the plugin’s folder, run: %s', 'editor-guidelines' ), 'npm ci && npm run build' );
	}
}
