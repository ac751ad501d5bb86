<?php

declare( strict_types=1 );

namespace EditorGuidelines\Manage;

use EditorGuidelines\Database\Revisions;
use EditorGuidelines\Guidelines\Document;
use EditorGuidelines\Guidelines\Entries;
use EditorGuidelines\Guidelines\Published;
use EditorGuidelines\Guidelines\Storage;
use EditorGuidelines\Input\Field;
use EditorGuidelines\Input\Limits;
use EditorGuidelines\Input\Problem;

/**
 * The one class that changes the guidelines. Callers check permissions.
 */
final class Writer {
	/** How long a save goes on trying while others get in first, in seconds. */
	private const PATIENCE = 20;

	public static function create( Patch $patch, string $status, string $note = '' ): Document {
		return self::transact(
			static function ( Document $document ) use ( $patch, $status, $note ): void {
				if ( $document->id ) {
					$message = __( 'This site already has guidelines. Change them with PATCH.', 'editor-guidelines' );
					throw new Problem( 'rest_guidelines_exists', $message, 400, array( 'id' => $document->id ) );
				}
				$document->advance( $patch->apply( array() ), $status, $note );
			}
		);
	}

	/**
	 * A patch that changes nothing adds no version. With the base of the draft, it replaces what was drafted for its entries.
	 *
	 * @param int|null $id Null for the site's document, which is made if there is none.
	 */
	public static function update( ?int $id, Patch $patch, ?string $status, string $note, Base $base ): Document {
		return self::transact(
			static function ( Document $document ) use ( $id, $patch, $status, $note, $base ): void {
				if ( null !== $id ) {
					self::assert_id( $id, $document->id );
				}
				$entries = $patch->apply( $document->entries );
				$changes = Entries::difference( $document->entries, $entries );
				$status  = $status ?? ( $document->id ? $document->status : 'publish' );

				$base->assert_published( $document, array_keys( $changes ) );
				if ( null !== $base->draft_version ) {
					$base->assert_drafted( $document, $patch->ids() );
					$document->draft->drop( $patch->ids() );
				}
				if ( $changes || $status !== $document->status ) {
					$document->advance( $entries, $status, $note );
				}
			}
		);
	}

	/**
	 * Saves a person's edits, all or none, combined with whatever has been saved since they began.
	 */
	public static function save_edits( Edits $edits, bool $is_draft, string $note ): Document {
		return self::transact( static fn( Document $document ) => $is_draft ? $edits->draft( $document ) : $edits->publish( $document, $note ) );
	}

	/**
	 * Takes back what one version changed, and keeps what later ones did. If nothing is left to take back, it adds no version.
	 *
	 * @param array<string, string> $choices See Merge.
	 */
	public static function undo( int $id, int $revision_id, array $choices ): Document {
		$undone  = History::read( $id, $revision_id );
		$earlier = Revisions::find( $id, $undone->version - 1 );
		if ( ! $earlier && $undone->version > 1 ) {
			$message = __( 'The version before this one is not in History, so its changes are not known.', 'editor-guidelines' );
			throw new Problem( 'editor_guidelines_no_previous', $message, 404 );
		}
		$before = Entries::difference( $undone->entries, $earlier ? History::read( $id, $earlier )->entries : array() );

		return self::transact(
			static function ( Document $document ) use ( $id, $undone, $before, $choices ): void {
				self::assert_id( $id, $document->id );
				$merge   = new Merge( Merge::THEIRS, $choices );
				$changes = array();
				foreach ( $before as $entry => $was ) {
					$made = $undone->entries[ $entry ] ?? null;
					$now  = $document->entries[ $entry ] ?? null;
					// An entry that the version made stays for what was added to it later.
					$changes[ $entry ] = $merge->entry( $entry, $made, $was ?? ( $now && $now !== $made ? Merge::emptied( $made ) : null ), $now );
				}
				Merge::assert_chosen( $merge->clashes, $choices );
				$entries = Entries::overlay( $document->entries, $changes );
				if ( Entries::difference( $document->entries, $entries ) ) {
					/* translators: %d: A version number. */
					$document->advance( $entries, $document->status, sprintf( __( 'Undid version %d', 'editor-guidelines' ), $undone->version ) );
				}
			}
		);
	}

	/**
	 * @param string[]|null $only The entries to restore; null for all.
	 */
	public static function restore( int $id, int $revision_id, ?array $only, ?string $note ): Document {
		$old = History::read( $id, $revision_id );
		foreach ( $only ?? array() as $entry ) {
			Entries::read_id( $entry, 'entries' );
		}
		$names = mb_substr( implode( ', ', $only ?? array() ), 0, Limits::LABEL );
		/* translators: 1: A version number. 2: A list of categories and blocks. */
		$format = null === $only ? __( 'Restored version %1$d', 'editor-guidelines' ) : __( 'Restored from version %1$d: %2$s', 'editor-guidelines' );
		$note ??= sprintf( $format, $old->version, $names );

		return self::transact(
			static function ( Document $document ) use ( $id, $old, $only, $note ): void {
				self::assert_id( $id, $document->id );
				$changes = Entries::difference( $document->entries, $old->entries );
				$entries = null === $only ? $old->entries : Entries::overlay( $document->entries, array_intersect_key( $changes, array_flip( $only ) ) );
				$document->advance( $entries, $document->status, $note );
			}
		);
	}

	/**
	 * All of an import is one version. One that changes nothing adds none.
	 *
	 * @param callable(Document): array<string, array> $plan   Gives the entries as they are to be.
	 * @param string|null                              $status Null keeps the document's.
	 */
	public static function import( callable $plan, string $note, ?string $status = 'publish' ): Document {
		return self::transact(
			static function ( Document $document ) use ( $plan, $note, $status ): void {
				$entries = $plan( $document );
				$status  = $status ?? $document->status;
				if ( Entries::difference( $document->entries, $entries ) || ( $document->id && $status !== $document->status ) ) {
					$document->advance( $entries, $status, $note );
				}
			}
		);
	}

	/**
	 * Changes every entry alike, drafted or not, without making the draft conflict with what is published.
	 *
	 * @param callable(array): array $rewrite
	 */
	public static function rewrite( callable $rewrite, string $note ): Document {
		return self::transact(
			static function ( Document $document ) use ( $rewrite, $note ): void {
				$draft   = $document->draft;
				$drafted = array_filter( $draft->changes );
				$current = array_filter( array_keys( $draft->bases ), static fn( string $id ): bool => ! $document->is_draft_outdated( $id ) );
				$entries = array_map( $rewrite, $document->entries );

				$draft->put( Entries::difference( $drafted, array_map( $rewrite, $drafted ) ), null, $document->version );
				if ( Entries::difference( $document->entries, $entries ) ) {
					$draft->bases = array_fill_keys( $current, $document->version + 1 ) + $draft->bases;
					$document->advance( $entries, $document->status, $note );
				}
				$draft->drop_what_matches( $entries );
			}
		);
	}

	public static function save_draft( Patch $patch, Base $base ): Document {
		return self::transact(
			static function ( Document $document ) use ( $patch, $base ): void {
				if ( ! $document->id ) {
					$document->advance( array(), 'publish', '' );
				}
				$drafted = Entries::overlay( $document->entries, $document->draft->changes );
				$entries = $patch->apply( $drafted );
				$changes = Entries::difference( $drafted, $entries );
				$base->assert_published( $document, array_keys( $changes ) );
				$base->assert_drafted( $document, array_keys( $changes ) );
				Patch::enforce_limits( $entries );

				$document->draft->write( $changes, $base->version, $document->version );
				$document->draft->drop_what_matches( $document->entries );
			}
		);
	}

	/**
	 * @param Base $base Its version says that the publisher has seen what was published up to then, and means to replace it.
	 * @param bool $merges Whether to replace only what clashes with the draft.
	 */
	public static function publish_draft( string $note, Base $base, bool $merges = false ): Document {
		return self::transact(
			static function ( Document $document ) use ( $note, $base, $merges ): void {
				$draft = $document->draft;
				if ( ! $document->id || ( ! $draft->changes && 'publish' === $document->status ) ) {
					throw new Problem( 'editor_guidelines_no_draft', __( 'There is no draft to publish.', 'editor-guidelines' ), 404 );
				}
				$base->assert_drafted( $document, array_keys( $draft->changes ) );
				$merged = $merges ? new MergedDraft( $document ) : null;
				foreach ( array_keys( $merged->clashes ?? $draft->changes ) as $id ) {
					( new Base( max( $draft->bases[ $id ] ?? 0, $base->version ?? 0 ) ) )->assert_published( $document, array( $id ) );
				}
				$changes = $merged->changes ?? $draft->changes;
				$draft->drop( array_keys( $draft->changes ) );
				$document->advance( Entries::overlay( $document->entries, $changes ), 'publish', $note );
			}
		);
	}

	/**
	 * @param string[]|null $only The entries to discard; null for all.
	 */
	public static function discard_draft( ?array $only, Base $base ): Document {
		return self::transact(
			static function ( Document $document ) use ( $only, $base ): void {
				$ids = $only ?? array_keys( $document->draft->changes );
				$base->assert_drafted( $document, $ids );
				$document->draft->drop( $ids );
			}
		);
	}

	/**
	 * Also works on a document that cannot be read, which is one way to start again after one.
	 */
	public static function delete( int $id, bool $force ): void {
		if ( ! $force && ! EMPTY_TRASH_DAYS ) {
			$message = __( 'This site has no trash. Use force=true to delete the guidelines for good.', 'editor-guidelines' );
			throw new Problem( 'rest_trash_not_supported', $message, 501 );
		}
		if ( ! $force && 'trash' === get_post_status( $id ) ) {
			throw new Problem( 'rest_already_trashed', __( 'The guidelines are already in the trash.', 'editor-guidelines' ), 410 );
		}
		// Trashing writes back the post as core has cached it.
		clean_post_cache( $id );
		if ( ! ( $force ? wp_delete_post( $id, true ) : wp_trash_post( $id ) ) ) {
			throw new Problem( 'rest_cannot_delete', __( 'The guidelines could not be deleted.', 'editor-guidelines' ), 500 );
		}
		Published::forget();
	}

	/**
	 * Replaces a damaged document with its newest readable version. Its damaged text is set aside, not lost.
	 */
	public static function recover( int $id ): Document {
		$found = Storage::locate();
		self::assert_id( $id, $found['id'] );
		$row = Storage::row( $id );
		try {
			// Someone else has recovered it.
			return Storage::load() ?? new Document();
		} catch ( Problem $problem ) {
			if ( ! $row || 'damaged' !== ( $problem->to_error()->get_error_data()['reason'] ?? '' ) ) {
				throw $problem;
			}
		}

		$document        = History::newest_readable( $id ) ?? new Document();
		$document->id    = $id;
		$document->token = $row->post_name;
		if ( $document->version < $found['version'] ) {
			// Nothing tells what the lost versions changed, so whoever saw one has to fetch every entry anew.
			$document->changed = array_fill_keys( array_keys( $document->entries + $document->changed ), $found['version'] + 1 );
			$document->version = $found['version'];
		}
		$document->advance( $document->entries, $found['published'] ? 'publish' : 'draft', __( 'Recovered from History', 'editor-guidelines' ) );

		History::set_aside( $id, $row->post_content );
		self::commit( $document, true );
		return Storage::load() ?? new Document();
	}

	public static function assert_id( int $asked, int $actual ): void {
		if ( ! $actual || $asked !== $actual ) {
			throw new Problem( 'rest_post_invalid_id', __( 'There are no guidelines with this ID.', 'editor-guidelines' ), 404 );
		}
	}

	/**
	 * Applies a change to the newest document, and starts over if someone else saved in between.
	 *
	 * @param callable(Document): void $change May run more than once. A document whose id is 0 does not exist yet.
	 */
	private static function transact( callable $change ): Document {
		$deadline = microtime( true ) + self::PATIENCE;
		do {
			$before   = Storage::load() ?? new Document();
			$document = clone $before;
			$change( $document );

			$is_new_version = $document->version !== $before->version;
			if ( ! $is_new_version && $document->draft->version === $before->draft->version ) {
				return $document;
			}
			Patch::enforce_limits( $document->entries );
			unset( $before );
			if ( self::commit( $document, $is_new_version ) ) {
				return $document;
			}
			usleep( random_int( 2000, 40000 ) );
		} while ( microtime( true ) < $deadline );

		$message = __( 'Too many people are saving the guidelines at once. Nothing was saved; try again.', 'editor-guidelines' );
		throw new Problem( 'editor_guidelines_busy', $message, 503 );
	}

	/**
	 * @return bool False if someone else saved first.
	 */
	private static function commit( Document $document, bool $is_new_version ): bool {
		$json = $document->encode();
		Field::size( strlen( $json ), 'guideline_categories', Limits::DOCUMENT_SIZE );
		if ( ! ( $document->id ? Storage::swap( $document, $json ) : Storage::insert( $document, $json ) ) ) {
			return false;
		}
		unset( $json );
		Published::forget();
		if ( $is_new_version ) {
			self::announce( $document );
		}
		return true;
	}

	/**
	 * The version is in force by now, so listeners hear of it even if History cannot take it.
	 */
	private static function announce( Document $document ): void {
		try {
			History::record( $document );
		} finally {
			/**
			 * Fires when a new version of the guidelines has been saved. Changes to the draft do not count.
			 *
			 * @param int    $version The new version.
			 * @param string $status  `publish` or `draft`.
			 */
			do_action( 'editor_guidelines_saved', $document->version, $document->status );
		}
	}
}
