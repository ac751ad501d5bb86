<?php

declare( strict_types=1 );

namespace EditorGuidelines\Editor;

use EditorGuidelines\Site\Capabilities;
use EditorGuidelines\Site\Settings;

/**
 * Settings → Guidelines.
 */
final class SettingsPage {
	public static function add(): void {
		$title = __( 'Guidelines', 'editor-guidelines' );
		$hook  = add_options_page( $title, $title, Capabilities::MANAGE, Settings::PAGE, array( self::class, 'render' ) );
		add_action( "admin_print_styles-$hook", array( self::class, 'enqueue' ) );
	}

	public static function enqueue(): void {
		if ( ! Assets::is_built() ) {
			return;
		}
		Assets::enqueue( 'settings' );

		// Blocks get their icons, styles and variations in JavaScript, so the page registers them as an editor does.
		wp_enqueue_script( 'wp-block-library' );
		wp_add_inline_script( 'wp-blocks', 'wp.blocks.unstable__bootstrapServerSideBlockDefinitions(' . wp_json_encode( get_block_editor_server_block_settings(), JSON_HEX_TAG ) . ');' );
		wp_add_inline_script( 'wp-blocks', 'wp.blocks.setCategories(' . wp_json_encode( get_block_categories( new \WP_Block_Editor_Context() ), JSON_HEX_TAG ) . ');' );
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
