<?php
/**
 * Everything that the plugin attaches to WordPress. A class is loaded only when its hook fires.
 */

declare( strict_types=1 );

namespace EditorGuidelines;

defined( 'ABSPATH' ) || exit;

// Storage and permissions.
add_action( 'init', array( Database\PostType::class, 'register' ) );
add_filter( 'wp_editor_guideline_revisions_to_keep', array( Database\PostType::class, 'keep_all_revisions' ) );
add_filter( 'map_meta_cap', array( Database\PostType::class, 'protect_document' ), 10, 4 );
add_action( 'delete_user', array( Database\PostType::class, 'keep_after_user' ), 10, 2 );
add_action( 'remove_user_from_blog', array( Database\PostType::class, 'keep_after_user' ) );
add_filter( 'user_has_cap', array( Site\Capabilities::class, 'grant' ), 10, 4 );
add_action( 'edit_terms', array( Manage\SlugChange::class, 'watch' ), 10, 2 );

// Nothing that we store can be shown by its ID, sealed yet or not.
add_filter( 'wp_insert_post_data', array( Database\Seal::class, 'on_save' ), PHP_INT_MAX );
Database\Quarantine::attach();
add_action( 'switch_blog', array( Database\Quarantine::class, 'attach' ) );
add_action( 'editor_guidelines_saved', array( Database\Migration::class, 'end_quarantine' ), 10, 0 );
add_action( 'plugins_loaded', array( Database\Migration::class, 'clear_cache' ), 0 );
add_action( 'switch_blog', array( Database\Migration::class, 'clear_cache' ) );
add_action( 'init', array( Database\Migration::class, 'on_init' ) );
add_action( 'pre_get_posts', array( Database\Migration::class, 'before_query' ), PHP_INT_MAX );
add_filter( 'rest_pre_dispatch', array( Database\Migration::class, 'before_users' ), 10, 3 );

// Late, to see whether another plugin has taken /wp/v2/content-guidelines. Core registers its routes at 99.
add_action( 'rest_api_init', array( Rest\Routes::class, 'register' ), 1000 );

// The editor and the settings page.
add_action( 'enqueue_block_editor_assets', array( Editor\Assets::class, 'enqueue_editor' ) );
add_action( 'enqueue_block_assets', array( Editor\Assets::class, 'enqueue_underlines' ) );
add_action( 'admin_notices', array( Editor\Assets::class, 'warn_in_admin' ) );
add_filter( 'heartbeat_received', array( Editor\PageData::class, 'answer_heartbeat' ), 10, 2 );
add_action( 'admin_menu', array( Editor\SettingsPage::class, 'add' ) );
add_filter( 'plugin_action_links_' . plugin_basename( PLUGIN_FILE ), array( Editor\SettingsPage::class, 'add_plugin_link' ) );

// The block and the bindings source.
add_action( 'init', array( Block\GuidelinesBlock::class, 'register' ) );

// What authors ignore stays on its words as the text changes.
add_action( 'post_updated', array( Checks\Ignored::class, 'follow_edit' ), 10, 3 );
add_filter( 'rest_prepare_autosave', array( Rest\PostFields::class, 'save_with_autosave' ), 10, 3 );

// The gate. It runs late, to judge the post as other plugins leave it.
add_action( 'rest_api_init', array( Rest\PostFields::class, 'register' ) );
add_action( 'rest_api_init', array( Gate\Gate::class, 'attach_to_routes' ) );
add_filter( 'wp_insert_post_data', array( Gate\Gate::class, 'guard_save' ), PHP_INT_MAX, 2 );
add_filter( 'rest_dispatch_request', array( Gate\RestSave::class, 'dispatch' ), PHP_INT_MAX, 4 );
add_filter( 'rest_post_dispatch', array( Gate\RestSave::class, 'report_held' ), 1, 3 );
add_filter( 'xmlrpc_methods', array( Gate\XmlRpc::class, 'wrap' ) );
add_action( 'admin_action_editpost', array( Gate\LoneMeta::class, 'watch_custom_fields' ) );
add_action( 'wp_ajax_add-meta', array( Gate\LoneMeta::class, 'watch_custom_fields' ), 0 );
add_action( 'cli_init', static fn() => \WP_CLI::add_hook( 'before_invoke:post meta', static fn() => Gate\LoneMeta::watch() ) );
add_action( 'trashed_post', array( Gate\Trash::class, 'note' ), 10, 2 );
add_action( 'edit_form_top', array( Gate\Restore::class, 'open_in_classic_editor' ) );
add_action( 'enqueue_block_editor_assets', array( Gate\Restore::class, 'open_in_block_editor' ) );
add_action( 'transition_post_status', array( Gate\Gate::class, 'after_save' ), 1, 3 );
add_action( 'untrash_post', array( Gate\Gate::class, 'allow_untrash' ), 10, 2 );
add_action( 'admin_notices', array( Gate\Explanation::class, 'show_notices' ) );
add_filter( 'heartbeat_received', array( Gate\Explanation::class, 'answer_heartbeat' ), 10, 2 );
add_filter( 'redirect_post_location', array( Gate\Explanation::class, 'drop_success_message' ), 10, 2 );
add_filter( 'display_post_states', array( Gate\Explanation::class, 'add_to_row' ), 10, 2 );

// The results that are kept for the audit.
add_action( 'wp_after_insert_post', array( Audit\Changes::class, 'note' ) );
add_action( 'before_delete_post', array( Audit\Changes::class, 'note' ) );
add_action( 'delete_attachment', array( Audit\Changes::class, 'note' ) );
add_action( 'added_term_relationship', array( Audit\Changes::class, 'note' ) );
add_action( 'deleted_term_relationships', array( Audit\Changes::class, 'note' ) );
add_action( 'added_post_meta', array( Audit\Changes::class, 'note_meta' ), 10, 3 );
add_action( 'updated_post_meta', array( Audit\Changes::class, 'note_meta' ), 10, 3 );
add_action( 'deleted_post_meta', array( Audit\Changes::class, 'note_meta' ), 10, 3 );
add_action( 'edited_term', array( Audit\SiteChanges::class, 'note_term' ), 10, 3 );
add_action( 'delete_term', array( Audit\SiteChanges::class, 'note_term' ), 10, 3 );
add_action( 'added_option', array( Audit\SiteChanges::class, 'note_option' ) );
add_action( 'updated_option', array( Audit\SiteChanges::class, 'note_option' ) );
add_action( 'deleted_option', array( Audit\SiteChanges::class, 'note_option' ) );
add_action( 'activated_plugin', array( Audit\SiteChanges::class, 'note_plugin' ), 10, 2 );
add_action( 'deactivated_plugin', array( Audit\SiteChanges::class, 'note_plugin' ), 10, 2 );
add_action( 'switch_theme', array( Audit\SiteChanges::class, 'expire_all' ), 10, 0 );
add_action( 'editor_guidelines_saved', array( Audit\Indexer::class, 'schedule_if_needed' ), 10, 0 );
add_action( 'editor_guidelines_audit', array( Audit\Indexer::class, 'on_cron' ) );
add_action( 'load-edit.php', array( Audit\PostsColumn::class, 'attach' ) );
add_action( 'wp_ajax_inline-save', array( Audit\PostsColumn::class, 'attach' ), 0 );
add_filter( 'wpmu_drop_tables', array( Audit\Tables::class, 'drop_with_site' ) );
register_deactivation_hook( PLUGIN_FILE, array( Audit\Indexer::class, 'on_deactivation' ) );

// Bulk fixes.
add_action( 'init', array( Fix\StrandedPosts::class, 'on_init' ), 20 );
add_filter( 'heartbeat_received', array( Editor\PostLocks::class, 'answer_heartbeat' ), 10, 2 );

// AI tools.
add_action( 'wp_abilities_api_categories_init', array( Abilities\Ability::class, 'register_category' ) );
add_action( 'wp_abilities_api_init', array( Abilities\Ability::class, 'register_all' ) );
add_filter( 'wpai_system_instruction', array( Context\AiPlugin::class, 'add_guidelines' ), 10, 3 );
add_action( 'wp_before_execute_ability', array( Context\AiPlugin::class, 'note_post' ), 10, 2 );
add_action(
	'plugins_loaded',
	static function (): void {
		require_once __DIR__ . '/compat.php';
	},
	9
);

// WordPress's own export and import.
add_action( 'export_wp', array( Database\Migration::class, 'run' ) );
add_filter( 'the_title_export', array( Transfer\Wxr::class, 'export_title' ) );
add_filter( 'the_excerpt_export', array( Transfer\Wxr::class, 'export_excerpt' ) );
add_filter( 'the_content_export', array( Transfer\Wxr::class, 'export_content' ) );
add_filter( 'wp_import_posts', array( Transfer\Wxr::class, 'take_document' ) );
add_filter( 'wp_import_existing_post', array( Transfer\Wxr::class, 'find_existing' ), 10, 2 );
add_filter( 'wp_import_post_data_processed', array( Transfer\Wxr::class, 'seal' ), 10, 2 );
add_filter( 'wp_import_post_meta', array( Transfer\Wxr::class, 'skip_known_meta' ), 10, 2 );
add_action( 'wp_import_insert_post', array( Transfer\Wxr::class, 'restore_texts' ) );

add_action( 'cli_init', array( Cli\Commands::class, 'register' ) );

// Translations that are dropped into the plugin's own folder. Those in wp-content/languages need no help.
add_action(
	'init',
	static function (): void {
		load_plugin_textdomain( 'editor-guidelines', false, dirname( plugin_basename( PLUGIN_FILE ) ) . '/languages' );
	},
	1
);
