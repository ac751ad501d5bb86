<?php

declare( strict_types=1 );

namespace EditorGuidelines\Manage;

use EditorGuidelines\Guidelines\Categories;
use EditorGuidelines\Guidelines\Document;
use EditorGuidelines\Guidelines\Entries;
use EditorGuidelines\Guidelines\StoredShape;
use EditorGuidelines\Input\Field;
use EditorGuidelines\Input\Problem;

/**
 * One person's changes to entries, each with what it began from, and how they go into the document.
 */
final class Edits {
	/** @var list<string> What was left out, and why. */
	public array $warnings;

	/**
	 * `published` is the original too, unless the person means to publish drafted changes that the original had.
	 *
	 * @var array<string, array{entry: array|null, original: array|null, published: array|null}>
	 */
	private array $edits = array();

	/** @var array<string, string> See Merge. */
	private array $choices;

	/** @param array<string, string> $choices */
	public function __construct( array $edits, array $choices ) {
		$sent = array();
		foreach ( $edits as $id => $edit ) {
			$id = Entries::read_id( (string) $id, 'edits' );
			if ( ! is_array( $edit ) || ! array_key_exists( 'entry', $edit ) || ! array_key_exists( 'original', $edit ) ) {
				throw Problem::invalid( "edits.$id", __( 'needs an “entry” and its “original”.', 'editor-guidelines' ) );
			}
			$sent[ $id ] = $edit['entry'];
		}
		$patch          = new Patch( Entries::nest( $sent ) );
		$entries        = $patch->apply( array() );
		$this->warnings = $patch->warnings;
		$this->choices  = $choices;

		foreach ( array_keys( $sent ) as $id ) {
			$entry     = null === $sent[ $id ] ? null : $entries[ $id ] ?? array();
			$original  = self::read_earlier( $id, $edits[ $id ], 'original' );
			$published = array_key_exists( 'published', $edits[ $id ] ) ? self::read_earlier( $id, $edits[ $id ], 'published' ) : $original;

			$this->edits[ $id ] = compact( 'entry', 'original', 'published' );
		}
	}

	public function draft( Document $document ): void {
		if ( ! $document->id ) {
			$document->advance( array(), 'publish', '' );
		}
		$merged = new MergedDraft( $document );
		$merge  = new Merge( Merge::MINE, $this->choices );
		foreach ( $this->edits as $id => $edit ) {
			$theirs = $merged->has( $id ) ? $merged->changes[ $id ] : $document->entries[ $id ] ?? null;
			$entry  = $merge->entry( $id, $edit['original'], $edit['entry'], $theirs );
			if ( ! Merge::same( $entry, $theirs ) ) {
				// A draft that has since been published in full leaves no authors behind.
				$document->draft->drop( $merged->has( $id ) ? array() : array( $id ) );
				$document->draft->write( array( $id => $entry ), isset( $merged->clashes[ $id ] ) ? null : $document->version, $document->version );
				self::drop_if_published( $document, $id );
			}
		}
		Merge::assert_chosen( $merge->clashes, $this->choices );
		Patch::enforce_limits( Entries::overlay( $document->entries, $document->draft->changes ) );
	}

	/**
	 * The draft gets the same changes, and keeps all of its own.
	 */
	public function publish( Document $document, string $note ): void {
		$merged  = new MergedDraft( $document );
		$merge   = new Merge( Merge::MINE, $this->choices );
		$changes = array();
		$drafted = array();
		$clashes = array();
		foreach ( $this->edits as $id => $edit ) {
			$live = $document->entries[ $id ] ?? null;
			// An entry that is only in the draft has not been removed by anyone.
			$is_new         = ! $live && $merged->has( $id ) && ! Categories::is_registered( $id ) && $edit['published'] && $edit['entry'];
			$is_new         = $is_new && ! Merge::same( $edit['published'], $edit['entry'] );
			$changes[ $id ] = $merge->entry( $id, $edit['published'], $edit['entry'], $is_new ? Merge::emptied( $edit['published'] ) : $live );
			if ( $merged->has( $id ) ) {
				$drafted[ $id ] = self::carry_into_draft( $id, $edit, $merged->changes[ $id ], $live, $changes[ $id ] );
				$clashes       += $drafted[ $id ]['clashes'];
			}
		}
		Merge::assert_chosen( $merge->clashes + $clashes, $this->choices );

		$before  = $document->version;
		$entries = Entries::overlay( $document->entries, $changes );
		$document->draft->drop( array_keys( array_diff_key( $changes, $drafted ) ) );
		if ( ! $document->id || Entries::difference( $document->entries, $entries ) ) {
			$document->advance( $entries, $document->id ? $document->status : 'publish', $note );
		}
		foreach ( $drafted as $id => $draft ) {
			// An older base keeps a clash in view for whoever publishes the draft.
			$base = $draft['clashes'] ? $before : $document->version;
			$document->draft->put( array( $id => $draft['entry'] ), isset( $merged->clashes[ $id ] ) ? null : $base, $before );
			self::drop_if_published( $document, $id );
		}
	}

	/**
	 * @param array|null $live What was published before this edit, and $next what is after it.
	 * @return array{entry: array|null, clashes: array<string, array>}
	 */
	private static function carry_into_draft( string $id, array $edit, ?array $drafted, ?array $live, ?array $next ): array {
		$merge = new Merge( Merge::THEIRS );
		$entry = $merge->entry( $id, $edit['original'], $edit['entry'], $drafted );
		if ( $merge->clashes ) {
			// The draft also repeats what is published. Only what it changes itself is to hold out.
			$merge = new Merge( Merge::THEIRS );
			$entry = $merge->entry( $id, $live, $next, $entry );
		}
		if ( $edit['published'] !== $edit['original'] ) {
			// Drafted changes that the person set out to publish, and then gave up in a clash, go.
			$offered = ( new Merge( Merge::MINE ) )->entry( $id, $edit['published'], $edit['entry'], $live );
			$entry   = ( new Merge( Merge::THEIRS ) )->entry( $id, $offered, $next, $entry );
		}
		$clashes = array_map( static fn( array $clash ): array => $clash + array( 'stays_drafted' => true ), $merge->clashes );
		return compact( 'entry', 'clashes' );
	}

	private static function drop_if_published( Document $document, string $id ): void {
		if ( Merge::same( $document->draft->changes[ $id ], $document->entries[ $id ] ?? null ) ) {
			$document->draft->drop( array( $id ) );
		}
	}

	/**
	 * An earlier state gives only the fields in which it differs. It is not validated: a fault in it may be what the edit corrects.
	 */
	private static function read_earlier( string $id, array $edit, string $name ): ?array {
		if ( null === $edit[ $name ] ) {
			return null;
		}
		$fields  = array_replace( $edit['entry'] ?? array(), Field::map( $edit[ $name ], "edits.$id.$name" ) );
		$fields  = array_filter( $fields, static fn( $value ): bool => null !== $value );
		$is_term = static fn( $term ): bool => is_string( $term['avoid'] ?? null );
		$is_safe = static fn( array $check ): bool => 'terms' !== $check['type'] || array_all( $check['terms'], $is_term );
		$checks  = $fields['checks'] ?? array();
		if ( ! StoredShape::is_entry( $fields, $id ) || ! array_is_list( $checks ) || ! array_all( $checks, $is_safe ) ) {
			throw Problem::invalid( "edits.$id.$name", __( 'is not an entry.', 'editor-guidelines' ) );
		}
		return Patch::tidy( $id, $fields );
	}
}
