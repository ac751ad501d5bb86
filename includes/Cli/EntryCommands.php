<?php

declare( strict_types=1 );

namespace EditorGuidelines\Cli;

use EditorGuidelines\Context\Context;
use EditorGuidelines\Guidelines\Document;
use EditorGuidelines\Guidelines\Entries;
use EditorGuidelines\Guidelines\Published;
use EditorGuidelines\Guidelines\Storage;
use EditorGuidelines\Input\Field;
use EditorGuidelines\Input\Limits;
use EditorGuidelines\Manage\Base;
use EditorGuidelines\Manage\Patch;
use EditorGuidelines\Manage\Writer;
use EditorGuidelines\Site\Capabilities;
use WP_CLI;

/**
 * `wp guidelines get`, `set` and `context`.
 */
final class EntryCommands {
	/**
	 * Prints one guideline's text, or all the guidelines as JSON.
	 *
	 * ## OPTIONS
	 *
	 * [<entry>]
	 * : A category's slug or a block's name.
	 *
	 * [--format=<format>]
	 * : "json" gives one entry with its checks.
	 * ---
	 * default: text
	 * options:
	 *   - text
	 *   - json
	 * ---
	 *
	 * [--draft]
	 * : As the draft would have it.
	 *
	 * @param string[] $args
	 */
	public function get( array $args, array $options ): void {
		Commands::require_capability( empty( $options['draft'] ) ? Capabilities::READ : Capabilities::MANAGE );
		$document = Commands::run( array( Storage::class, 'load' ) ) ?? new Document();
		$live     = 'publish' === $document->status ? $document->entries : array();
		$entries  = empty( $options['draft'] ) ? $live : Entries::overlay( $document->entries, $document->draft->changes );
		if ( ! $args ) {
			Commands::write( Commands::json( array( 'guideline_categories' => Entries::present( $entries ) ) ) . "\n" );
			return;
		}
		$entry = Entries::complete( $entries )[ $args[0] ] ?? null;
		if ( ! $entry ) {
			/* translators: %s: A category's slug or a block's name. */
			WP_CLI::error( sprintf( __( 'There is no guideline for “%s”.', 'editor-guidelines' ), $args[0] ) );
		}
		Commands::write( ( 'json' === $options['format'] ? Commands::json( $entry ) : $entry['guidelines'] ) . "\n" );
	}

	/**
	 * Sets one guideline's text. Its checks stay as they are.
	 *
	 * ## OPTIONS
	 *
	 * <entry>
	 * : A category's slug or a block's name.
	 *
	 * <text>
	 * : The text, or "-" to read it from standard input.
	 *
	 * [--note=<note>]
	 * : Shown in History.
	 *
	 * [--draft]
	 * : Save it to the draft, and publish nothing.
	 *
	 * @param string[] $args
	 */
	public function set( array $args, array $options ): void {
		Commands::require_capability( Capabilities::MANAGE );
		list( $id, $text ) = $args;
		// The line break that ends a file is not part of the text.
		$text = '-' === $text ? preg_replace( '/\r?\n$/D', '', Commands::read( '-' ) ) : $text;

		Commands::run(
			static function () use ( $id, $text, $options ): void {
				$patch = new Patch( Entries::nest( array( $id => array( 'guidelines' => $text ) ) ) );
				if ( $patch->warnings ) {
					WP_CLI::error( $patch->warnings[0] );
				}
				self::warn_if_unknown( $id );
				if ( empty( $options['draft'] ) ) {
					$document = Writer::update( null, $patch, null, Field::text( $options['note'] ?? '', 'note', Limits::NOTE ), new Base() );
					/* translators: %d: A version number. */
					WP_CLI::success( sprintf( __( 'The guidelines are at version %d.', 'editor-guidelines' ), $document->version ) );
					if ( 'publish' !== $document->status ) {
						WP_CLI::warning( __( 'They are not in force yet. Publish them under Settings → Guidelines.', 'editor-guidelines' ) );
					}
				} else {
					Writer::save_draft( $patch, new Base() );
					WP_CLI::success( __( 'Saved to the draft.', 'editor-guidelines' ) );
					if ( isset( $options['note'] ) ) {
						WP_CLI::warning( __( 'The note was left out: a draft gets one when it is published.', 'editor-guidelines' ) );
					}
				}
			}
		);
	}

	/**
	 * Prints the published guidelines that apply, ready for a prompt.
	 *
	 * ## OPTIONS
	 *
	 * [--post=<id>]
	 * : Only what applies to this post, with its brief.
	 *
	 * [--post_type=<type>]
	 * : Only what applies to this post type.
	 *
	 * [--blocks=<names>]
	 * : Only these blocks' rules, separated by commas.
	 *
	 * [--categories=<slugs>]
	 * : Only these categories, separated by commas.
	 *
	 * [--format=<format>]
	 * : "markdown" (the default) or "xml".
	 *
	 * [--max_chars=<number>]
	 * : Leave out whole entries, least specific first, until it fits.
	 *
	 * @param string[] $args
	 */
	public function context( array $args, array $options ): void {
		Commands::require_capability( Capabilities::READ );
		foreach ( array( 'post', 'max_chars' ) as $name ) {
			if ( is_numeric( $options[ $name ] ?? null ) ) {
				$options[ $name ] = (int) $options[ $name ];
			}
		}
		Commands::run( array( Published::class, 'assert_readable' ) );
		$context = Commands::run( static fn(): array => Context::for_user( $options ) );
		Commands::write( $context['text'] . "\n" );
		if ( $context['omitted'] ) {
			/* translators: %s: A list of categories and blocks. */
			WP_CLI::warning( sprintf( __( 'Left out: %s', 'editor-guidelines' ), implode( ', ', $context['omitted'] ) ) );
		}
	}

	/**
	 * A slip of the finger would otherwise make a new entry without a word.
	 */
	private static function warn_if_unknown( string $id ): void {
		$document = Storage::load() ?? new Document();
		if ( isset( Entries::complete( $document->entries )[ $id ] ) || isset( $document->draft->changes[ $id ] ) ) {
			return;
		}
		if ( ! Entries::is_block( $id ) ) {
			/* translators: %s: A category's slug. */
			WP_CLI::warning( sprintf( __( '“%s” is a new category.', 'editor-guidelines' ), $id ) );
		} elseif ( ! \WP_Block_Type_Registry::get_instance()->is_registered( $id ) ) {
			/* translators: %s: A block's name. */
			WP_CLI::warning( sprintf( __( 'The server knows no block “%s”. It gets a rule all the same.', 'editor-guidelines' ), $id ) );
		}
	}
}
