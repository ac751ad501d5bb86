<?php

declare( strict_types=1 );

namespace EditorGuidelines\Editor;

use EditorGuidelines\Site\Capabilities;
use EditorGuidelines\Site\Settings;

/**
 * Settings → Guidelines, which is a menu of its own for a manager who is no admin.
 */
final class SettingsPage {
	public static function add(): void {
		$title = __( 'Guidelines', 'editor-guidelines' );
		$hook  = 'admin.php' === Settings::screen()
			? add_menu_page( $title, $title, Capabilities::MANAGE, Settings::PAGE, array( self::class, 'render' ), 'dashicons-book-alt', 26 )
			: add_options_page( $title, $title, Capabilities::MANAGE, Settings::PAGE, array( self::class, 'render' ) );
		add_action( "admin_print_styles-$hook", array( self::class, 'enqueue' ) );
		self::follow_shared_link();
	}

	/**
	 * Admins and other managers send each other links to the page. This runs before WordPress would refuse one.
	 */
	private static function follow_shared_link(): void {
		global $pagenow, $plugin_page;
		if ( Settings::PAGE === $plugin_page && Settings::screen() !== $pagenow && Capabilities::can_manage() ) {
			// phpcs:ignore WordPress.Security.NonceVerification -- It changes nothing.
			wp_safe_redirect( admin_url( Settings::screen() . '?' . http_build_query( wp_unslash( $_GET ), '', '&', PHP_QUERY_RFC3986 ) ) );
			exit;
		}
	}

	public static function enqueue(): void {
		if ( ! Assets::is_built() ) {
			return;
		}
		Assets::enqueue( 'settings' );

		// Blocks get their icons, styles and variations in JavaScript, so the page registers them as an editor does.
		wp_enqueue_script( 'wp-block-library' );
		$definitions = wp_json_encode( get_block_editor_server_block_settings(), JSON_HEX_TAG );
		wp_add_inline_script( 'wp-blocks', "wp.blocks.unstable__bootstrapServerSideBlockDefinitions($definitions);" );
		$categories = wp_json_encode( get_block_categories( new \WP_Block_Editor_Context() ), JSON_HEX_TAG );
		wp_add_inline_script( 'wp-blocks', "wp.blocks.setCategories($categories);" );
		wp_add_inline_script( 'wp-block-library', 'wp.blockLibrary.registerCoreBlocks();' );
		foreach ( \WP_Block_Type_Registry::get_instance()->get_all_registered() as $type ) {
			wp_scripts()->enqueue( $type->editor_script_handles );
		}
		enqueue_editor_block_styles_assets();
	}

	public static function render(): void {
		printf( '<div class="wrap"><h1>%s</h1><div id="editor-guidelines-settings"></div></div>', esc_html__( 'Guidelines', 'editor-guidelines' ) );
	}

	/**
	 * @param string[] $links
	 * @return string[]
	 */
	public static function add_plugin_link( array $links ): array {
		if ( Capabilities::can_manage() ) {
			array_unshift( $links, sprintf( '<a href="%s">%s</a>', esc_url( Settings::url() ), esc_html__( 'Settings', 'editor-guidelines' ) ) );
		}
		return $links;
	}
}
