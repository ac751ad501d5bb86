<?php

declare( strict_types=1 );

namespace EditorGuidelines\Audit;

use EditorGuidelines\Checks\Definition;
use EditorGuidelines\Checks\Posts;
use EditorGuidelines\Input\Problem;
use EditorGuidelines\Site\Capabilities;
use WP_Query;

// The filter only narrows a list, as core's own do.
// phpcs:disable WordPress.Security.NonceVerification

/**
 * The Guidelines column and filter of the Posts list.
 */
final class PostsColumn {
	private const NAME = 'editor_guidelines';

	/** @var array<int, array|null> By ID. Null for a post that has no result that is up to date. */
	private static array $rows = array();

	/**
	 * For the list's screen, and for Quick Edit, which answers with a row of it.
	 */
	public static function attach(): void {
		$type      = sanitize_key( $_REQUEST['post_type'] ?? 'post' );
		$is_wanted = isset( Posts::types()[ $type ] ) && Capabilities::can_read() && Catalog::has_checks();
		if ( ! $is_wanted || is_wp_error( Problem::guard( array( Tables::class, 'ensure' ) )() ) ) {
			return;
		}
		if ( ! wp_next_scheduled( Indexer::EVENT ) ) {
			Indexer::schedule();
		}
		add_filter( "manage_{$type}_posts_columns", array( self::class, 'add' ) );
		add_action( "manage_{$type}_posts_custom_column", array( self::class, 'show' ), 10, 2 );
		add_action( 'restrict_manage_posts', array( self::class, 'show_filter' ) );
		add_action( 'admin_notices', array( self::class, 'explain_filter' ) );
		add_filter( 'posts_where', array( self::class, 'narrow' ), 10, 2 );
		wp_add_inline_style( 'list-tables', '.fixed .column-' . self::NAME . '{width:10%}' );
	}

	public static function add( array $columns ): array {
		return array_diff_key( $columns, array( 'date' => true ) ) + array( self::NAME => __( 'Guidelines', 'editor-guidelines' ) ) + $columns;
	}

	/**
	 * @param int|string $id
	 */
	public static function show( string $column, $id ): void {
		if ( self::NAME !== $column || ! current_user_can( 'edit_post', $id ) || 'trash' === get_post_status( (int) $id ) ) {
			return;
		}
		$row = self::row( (int) $id );
		if ( ! $row || $row['failed'] ) {
			echo esc_html( $row ? __( 'Could not be checked', 'editor-guidelines' ) : __( 'Not checked yet', 'editor-guidelines' ) );
		} elseif ( ! $row['findings'] ) {
			esc_html_e( 'Clean', 'editor-guidelines' );
		} else {
			/* translators: %s: A number. */
			$findings = sprintf( _n( '%s finding', '%s findings', (int) $row['findings'], 'editor-guidelines' ), number_format_i18n( (int) $row['findings'] ) );
			$link     = add_query_arg( 'finding', 'first', (string) get_edit_post_link( (int) $id, 'raw' ) );
			printf( '<a href="%s">%s</a>', esc_url( $link ), esc_html( $findings ) );
			if ( $row['required'] ) {
				/* translators: %s: A number of findings. */
				$required = _n( '%s required', '%s required', (int) $row['required'], 'editor-guidelines' );
				printf( '<br><strong>%s</strong>', esc_html( sprintf( $required, number_format_i18n( (int) $row['required'] ) ) ) );
			}
		}
	}

	public static function show_filter(): void {
		$choices = array(
			''         => __( 'All guideline results', 'editor-guidelines' ),
			'findings' => __( 'With findings', 'editor-guidelines' ),
			'required' => __( 'With required findings', 'editor-guidelines' ),
			'clean'    => __( 'Clean', 'editor-guidelines' ),
		);
		printf( '<label class="screen-reader-text" for="filter-by-guidelines">%s</label>', esc_html__( 'Filter by guidelines', 'editor-guidelines' ) );
		echo '<select name="guidelines" id="filter-by-guidelines">';
		foreach ( $choices as $value => $label ) {
			printf( '<option value="%s"%s>%s</option>', esc_attr( $value ), selected( self::chosen(), $value, false ), esc_html( $label ) );
		}
		echo '</select>';
	}

	/**
	 * A post that has yet to be checked may be one of those that are asked for, so it stays in the list.
	 */
	public static function narrow( string $where, WP_Query $query ): string {
		global $wpdb;
		if ( ! $query->is_main_query() || ! self::is_filtered() ) {
			return $where;
		}
		$unlike = 'clean' === self::chosen() ? 'findings + failed > 0' : self::chosen() . ' = 0';
		return "$where AND $wpdb->posts.ID IN (SELECT ID FROM $wpdb->posts WHERE " . EditablePosts::of_posts() . ')'
			. " AND $wpdb->posts.ID NOT IN (SELECT post_id FROM " . Tables::posts() . " WHERE stamp = '" . Catalog::stamp() . "' AND $unlike)";
	}

	public static function explain_filter(): void {
		$progress = self::is_filtered() ? Problem::guard( array( Summary::class, 'progress' ) )() : null;
		if ( is_array( $progress ) && $progress['checked'] < $progress['total'] ) {
			$message = sprintf(
				/* translators: 1: A number of posts. 2: The number of all posts. */
				__( 'Checked %1$s of %2$s against the guidelines so far. Those that are not checked yet are listed too.', 'editor-guidelines' ),
				number_format_i18n( $progress['checked'] ),
				number_format_i18n( $progress['total'] )
			);
			wp_admin_notice( esc_html( $message ), array( 'type' => 'info' ) );
		}
	}

	private static function is_filtered(): bool {
		return in_array( self::chosen(), array( 'clean', 'findings', ...Definition::LEVELS ), true );
	}

	private static function chosen(): string {
		return sanitize_key( $_GET['guidelines'] ?? '' );
	}

	/**
	 * One query reads those of the whole list.
	 */
	private static function row( int $id ): ?array {
		if ( ! array_key_exists( $id, self::$rows ) ) {
			Changes::settle();
			$listed = array_map( static fn( $post ): int => (int) ( $post->ID ?? $post ), (array) ( $GLOBALS['wp_query']->posts ?? array() ) );
			$ids    = array_merge( array( $id ), $listed );
			$select = 'SELECT post_id, failed, findings, required FROM ' . Tables::posts() . ' WHERE post_id IN ' . Tables::list_of( $ids );
			$rows   = Problem::guard( static fn(): array => Tables::query( "$select AND stamp = '" . Catalog::stamp() . "'" ) )();

			self::$rows = array_column( is_array( $rows ) ? $rows : array(), null, 'post_id' ) + array_fill_keys( $ids, null );
		}
		return self::$rows[ $id ];
	}
}
