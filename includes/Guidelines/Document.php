<?php

declare( strict_types=1 );

namespace EditorGuidelines\Guidelines;

use EditorGuidelines\Input\Problem;

/**
 * The site's guidelines at one version, and their stored form.
 */
final class Document {
	public const FORMAT = 1;

	public int $id        = 0;
	public string $status = 'draft';
	public int $version   = 0;
	public string $note   = '';

	/** @var array<string, array> By id; see Entries. */
	public array $entries = array();

	/** @var array<string, int> The version in which each entry last changed or was removed. */
	public array $changed = array();

	/** @var array<string, array{by: int, at: string}> Who `created`, `modified` and `published` it, and when (GMT). */
	public array $events = array();

	public Draft $draft;

	/** Replaced on every write, so that a save can tell whether the row is still the one it read. */
	public string $token = '';

	public function __construct() {
		$this->draft = new Draft();
	}

	public function __clone() {
		$this->draft = clone $this->draft;
	}

	/**
	 * Throws for anything that a save could only make worse.
	 */
	public static function decode( int $id, string $json ): self {
		$data   = json_decode( $json, true );
		$format = is_array( $data ) ? $data['format'] ?? null : null;
		if ( is_int( $format ) && $format > self::FORMAT ) {
			$message = __( 'The guidelines were saved by a newer version of Editor Guidelines. Update the plugin to use them. Nothing has been changed.', 'editor-guidelines' ); // phpcs:ignore Generic.Files.LineLength
			throw self::unreadable( $id, 'newer', $message );
		}
		if ( self::FORMAT !== $format || ! StoredShape::is_whole( $data ) ) {
			$message = __( 'The stored guidelines are damaged and cannot be read. They have been left as they are.', 'editor-guidelines' );
			throw self::unreadable( $id, 'damaged', $message );
		}

		$document          = new self();
		$document->id      = $id;
		$document->status  = $data['status'] ?? 'draft';
		$document->version = $data['version'] ?? 1;
		$document->note    = $data['change_note'] ?? '';
		$document->entries = Entries::flatten( $data['guideline_categories'] );
		$document->changed = $data['changed'] ?? array();
		$document->events  = $data['events'] ?? array();
		$document->draft   = Draft::from_array( $data['draft'] ?? array() );
		return $document;
	}

	/**
	 * Plain ASCII with no `<` or `&`, which neither kses nor a table's character set will alter.
	 */
	public function encode(): string {
		return (string) wp_json_encode(
			array(
				'format'               => self::FORMAT,
				'version'              => $this->version,
				'status'               => $this->status,
				'change_note'          => $this->note,
				'guideline_categories' => Entries::nest( $this->entries ),
				'changed'              => $this->changed,
				'events'               => $this->events,
				'draft'                => $this->draft->to_array(),
			),
			JSON_HEX_TAG | JSON_HEX_AMP | JSON_UNESCAPED_SLASHES
		);
	}

	/**
	 * Makes this the next version.
	 *
	 * @param array<string, array> $entries
	 */
	public function advance( array $entries, string $status, string $note ): void {
		++$this->version;
		foreach ( array_keys( Entries::difference( $this->entries, $entries ) ) as $id ) {
			$this->changed[ $id ] = $this->version;
		}
		$this->entries = $entries;
		$this->status  = $status;
		$this->note    = $note;
		$this->draft->drop_what_matches( $entries );

		$now                       = array(
			'by' => get_current_user_id(),
			'at' => current_time( 'mysql', true ),
		);
		$this->events['created'] ??= $now;
		$this->events['modified'] = $now;
		if ( 'publish' === $status ) {
			$this->events['published'] = $now;
		}
	}

	/**
	 * @param string[] $ids
	 * @return list<string> Those that have changed since a version.
	 */
	public function changed_since( int $version, array $ids ): array {
		return array_values( array_filter( $ids, fn( string $id ): bool => ( $this->changed[ $id ] ?? 0 ) > $version ) );
	}

	/**
	 * Whether an entry has changed since it was drafted.
	 */
	public function is_draft_outdated( string $id ): bool {
		return ( $this->changed[ $id ] ?? 0 ) > ( $this->draft->bases[ $id ] ?? 0 );
	}

	private static function unreadable( int $id, string $reason, string $message ): Problem {
		return new Problem( 'editor_guidelines_unreadable', $message, 409, compact( 'id', 'reason' ) );
	}
}
