<?php

declare( strict_types=1 );

namespace EditorGuidelines\Transfer;

use EditorGuidelines\Field;
use EditorGuidelines\Guidelines\Document;
use EditorGuidelines\Guidelines\Entries;
use EditorGuidelines\Guidelines\Patch;
use EditorGuidelines\Guidelines\Storage;
use EditorGuidelines\Guidelines\Writer;
use EditorGuidelines\Limits;
use EditorGuidelines\Problem;
use EditorGuidelines\Settings;

/**
 * The one way in for files, starters and Gutenberg's data. Callers check permissions.
 */
final class Importer {
	public const GUTENBERG = 'gutenberg';

	private const FORMATS = array(
		'json'     => 'json',
		'csv'      => 'csv',
		'tsv'      => 'csv',
		'tab'      => 'csv',
		'md'       => 'markdown',
		'markdown' => 'markdown',
		'txt'      => null,
		''         => null,
	);

	private Source $source;
	private string $name;

	/** @var list<string> */
	private array $warnings = array();

	public static function file( string $filename, string $bytes ): self {
		Field::size( strlen( $bytes ), 'file', Limits::INPUT_SIZE );
		$import       = new self();
		$import->name = mb_substr( wp_scrub_utf8( wp_basename( trim( $filename ) ) ), 0, Limits::LABEL );
		$text         = Decoder::decode( $bytes, $import->warnings );

		$extension = strtolower( pathinfo( $import->name, PATHINFO_EXTENSION ) );
		if ( ! array_key_exists( $extension, self::FORMATS ) ) {
			throw Decoder::other_kind( ".$extension" );
		}
		$looks_like_json = (bool) preg_match( '/^\s*\{\s*"/', $text );
		$format          = self::FORMATS[ $extension ] ?? ( $looks_like_json ? 'json' : ( preg_match( '/^#{1,6} /m', $text ) ? 'markdown' : 'csv' ) );
		if ( $looks_like_json && 'json' !== $format ) {
			throw Fault::of( __( 'This looks like JSON. If it is, give the file a name that ends in .json.', 'editor-guidelines' ), 1 );
		}
		if ( 'json' === $format ) {
			$import->source = JsonReader::read( $text );
		} else {
			$import->source = 'csv' === $format ? CsvReader::read( $text ) : new MarkdownGuide( $text );
		}
		return $import;
	}

	/**
	 * @param string $name `gutenberg`, or a starter's name.
	 */
	public static function named( string $name ): self {
		Field::choice( $name, 'source', array_merge( array( self::GUTENBERG ), array_keys( Starters::all() ) ) );
		$import         = new self();
		$import->name   = $name;
		$import->source = self::GUTENBERG === $name ? GutenbergData::read() : Starters::read( $name );
		return $import;
	}

	/**
	 * @return array<string, array> These entries, after the import.
	 */
	public function apply( array $entries, bool $replace ): array {
		$entries = $this->source->apply( $entries, $replace );
		Patch::enforce_limits( $entries );
		return $entries;
	}

	/**
	 * @param int|null $base_version The version that a dry run was shown for. If there is a newer one, nothing is saved.
	 * @return array{changes: list<array>, warnings: list<string>, version: int}
	 */
	public function run( string $mode, bool $is_dry, ?int $base_version = null ): array {
		$replace = 'replace' === Field::choice( $mode, 'mode', array( 'merge', 'replace' ) );
		$changes = array();
		$plan    = function ( Document $document ) use ( $replace, $base_version, &$changes ): array {
			if ( ( $base_version ?? $document->version ) !== $document->version ) {
				throw new Problem( 'editor_guidelines_conflict', __( 'The guidelines have changed since this preview. Look at it again.', 'editor-guidelines' ), 409 );
			}
			$entries = $this->apply( $document->entries, $replace );
			$changes = self::describe( $document->entries, $entries );
			return $entries;
		};

		if ( $is_dry ) {
			$document = Storage::load() ?? new Document();
			$plan( $document );
		} else {
			/* translators: %s: A file's name, or that of another source. */
			$document = Writer::import( $plan, sprintf( __( 'Imported from %s', 'editor-guidelines' ), $this->name ) );
			if ( self::GUTENBERG === $this->name ) {
				Settings::update( array( 'offer_gutenberg' => false ) );
			}
		}

		$warnings = Warnings::shorten( array_merge( $this->warnings, $this->source->warnings ) );
		return compact( 'changes', 'warnings' ) + array( 'version' => $document->version );
	}

	/**
	 * @return list<array{id: string, action: string, before: array|null, after: array|null}>
	 */
	private static function describe( array $before, array $after ): array {
		$shown   = array_map( static fn( array $entries ): array => array_intersect_key( Entries::complete( $entries ), $entries ), compact( 'before', 'after' ) );
		$changes = array();
		foreach ( Entries::difference( $before, $after ) as $id => $entry ) {
			$action    = isset( $before[ $id ] ) ? 'change' : 'add';
			$changes[] = array(
				'id'     => $id,
				'action' => $entry ? $action : 'remove',
				'before' => $shown['before'][ $id ] ?? null,
				'after'  => $shown['after'][ $id ] ?? null,
			);
		}
		return $changes;
	}
}
