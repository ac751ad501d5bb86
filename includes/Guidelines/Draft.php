<?php

declare( strict_types=1 );

namespace EditorGuidelines\Guidelines;

/**
 * Changes that wait to be published.
 *
 * It holds only the entries that differ, so publishing it never undoes what was published in the meantime.
 */
final class Draft {
	/** Counts every change to the draft, and does not start again when it is published or discarded. */
	public int $version = 0;

	/** @var array<string, array|null> Null for an entry that the draft removes. */
	public array $changes = array();

	/** @var array<string, int> The document's version when each entry was last drafted. */
	public array $bases = array();

	/** @var array<string, int> The draft's version in which each entry last changed. */
	public array $changed = array();

	/** @var array<string, int[]> The users who drafted each entry. An entry that was drafted before this was kept has none. */
	public array $authors = array();

	public static function from_array( array $data ): self {
		$draft          = new self();
		$draft->version = $data['version'] ?? 0;
		$draft->changes = $data['changes'] ?? array();
		$draft->bases   = $data['bases'] ?? array();
		$draft->changed = $data['changed'] ?? array();
		$draft->authors = $data['authors'] ?? array();
		return $draft;
	}

	public function to_array(): array {
		return get_object_vars( $this );
	}

	/**
	 * @param array<string, array|null> $changes
	 * @param int|null                  $base    The version that their writer saw. Null keeps the one that an entry has.
	 */
	public function put( array $changes, ?int $base, int $current ): void {
		$this->touch( array_keys( $changes ) );
		foreach ( $changes as $id => $entry ) {
			$this->changes[ $id ] = $entry;
			$this->bases[ $id ]   = $base ?? $this->bases[ $id ] ?? $current;
		}
	}

	/**
	 * Puts changes in as the current user's work.
	 *
	 * @param array<string, array|null> $changes
	 */
	public function write( array $changes, ?int $base, int $current ): void {
		foreach ( array_keys( $changes ) as $id ) {
			$earlier              = array_key_exists( $id, $this->changes ) ? $this->authors[ $id ] ?? array( 0 ) : array();
			$this->authors[ $id ] = array_values( array_unique( array_merge( $earlier, array( get_current_user_id() ) ) ) );
		}
		$this->put( $changes, $base, $current );
	}

	/**
	 * @return list<string> The entries that no one but the current user has drafted.
	 */
	public function own(): array {
		return array_keys( $this->authors, array( get_current_user_id() ), true );
	}

	public function drop( array $ids ): void {
		$ids = array_intersect( $ids, array_keys( $this->changes ) );
		$this->touch( $ids );
		$this->changes = array_diff_key( $this->changes, array_flip( $ids ) );
		$this->bases   = array_intersect_key( $this->bases, $this->changes );
		$this->authors = array_intersect_key( $this->authors, $this->changes );
	}

	/**
	 * @param array<string, array> $entries
	 */
	public function drop_what_matches( array $entries ): void {
		$this->drop( array_filter( array_keys( $this->changes ), fn( string $id ): bool => ( $entries[ $id ] ?? null ) === $this->changes[ $id ] ) );
	}

	/**
	 * @param string[] $ids
	 * @return list<string> Those that have been drafted anew since a version of the draft.
	 */
	public function changed_since( int $version, array $ids ): array {
		$is_newer = fn( string $id ): bool => array_key_exists( $id, $this->changes ) && ( $this->changed[ $id ] ?? 0 ) > $version;
		return array_values( array_filter( $ids, $is_newer ) );
	}

	private function touch( array $ids ): void {
		if ( $ids ) {
			$this->changed = array_fill_keys( $ids, ++$this->version ) + $this->changed;
		}
	}
}
