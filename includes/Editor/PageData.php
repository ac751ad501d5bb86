<?php

declare( strict_types=1 );

namespace EditorGuidelines\Editor;

use EditorGuidelines\Checks\Declarations;
use EditorGuidelines\Checks\Facts;
use EditorGuidelines\Checks\Posts;
use EditorGuidelines\Guidelines\Categories;
use EditorGuidelines\Guidelines\ContentBlocks;
use EditorGuidelines\Guidelines\Published;
use EditorGuidelines\Guidelines\Storage;
use EditorGuidelines\Input\Problem;
use EditorGuidelines\Manage\Presenter;
use EditorGuidelines\Site\Capabilities;
use EditorGuidelines\Site\Settings;
use EditorGuidelines\Transfer\GutenbergData;
use EditorGuidelines\Transfer\Starters;

use const EditorGuidelines\PLUGIN_FILE;

/**
 * What the store starts with, so that opening the editor makes no request. Mirrors PageData in src/store/types.ts.
 */
final class PageData {
	public static function collect(): array {
		$published  = Published::get();
		$can_manage = Capabilities::can_manage();
		return array(
			'document'      => Presenter::document( $published ),
			'categories'    => Categories::registered(),
			'contentBlocks' => (object) ContentBlocks::overrides(),
			'canManage'     => $can_manage,
			'problem'       => $can_manage && ! $published->id ? self::problem() : null,
			'postTypes'     => (object) Posts::types(),
			'postFields'    => Facts::for_editor(),
			'taxonomies'    => (object) Taxonomies::describe( $published->entries, get_post() ),
			'checkTypes'    => (object) ( $can_manage ? Declarations::of_plugins() : array() ),
			'starters'      => $can_manage ? Starters::all() : new \stdClass(),
			'gutenberg'     => $can_manage && GutenbergData::exists() ? ( Settings::all()['offer_gutenberg'] ? 'offered' : 'found' ) : null,
			'tips'          => (object) Tips::for_current_user(),
			'capabilities'  => self::capabilities(),
			'buildUrl'      => plugin_dir_url( PLUGIN_FILE ) . 'build/',
			'settingsUrl'   => $can_manage ? Settings::url() : '',
		);
	}

	/**
	 * Answers an open editor's Heartbeat with the published version, so that it fetches only when there is news.
	 *
	 * @param mixed $response
	 * @param mixed $sent
	 * @return mixed
	 */
	public static function answer_heartbeat( $response, $sent ) {
		if ( ! is_array( $response ) || ! isset( $sent['editor_guidelines'] ) || ! Capabilities::can_read() ) {
			return $response;
		}
		$found = Problem::guard( array( Storage::class, 'locate' ) )();
		if ( ! is_wp_error( $found ) ) {
			$response['editor_guidelines'] = $found['published'] ? "{$found['id']}:{$found['version']}" : '0:0';
		}
		return $response;
	}

	/**
	 * @return list<string> The user's own, for tips that are registered in JavaScript.
	 */
	private static function capabilities(): array {
		$held  = wp_get_current_user()->allcaps + ( get_role( 'administrator' )->capabilities ?? array() );
		$known = array_merge( array_keys( $held ), array( Capabilities::READ, Capabilities::MANAGE ) );
		// Plugins give roles these too, but WordPress objects when one is asked about with no post.
		foreach ( get_post_types( array(), 'objects' ) as $type ) {
			if ( $type instanceof \WP_Post_Type && $type->map_meta_cap ) {
				$known = array_diff( $known, array( $type->cap->edit_post, $type->cap->read_post, $type->cap->delete_post ) );
			}
		}
		$known = array_diff( $known, array( 'publish_post', 'edit_comment', 'edit_term', 'delete_term', 'assign_term' ) );
		return array_values( array_filter( array_unique( array_map( 'strval', $known ) ), static fn( string $name ): bool => current_user_can( $name ) ) );
	}

	private static function problem(): ?string {
		$loaded = Problem::guard( array( Storage::class, 'load' ) )();
		return is_wp_error( $loaded ) ? $loaded->get_error_message() : null;
	}
}
