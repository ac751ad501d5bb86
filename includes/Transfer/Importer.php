<?php

declare( strict_types=1 );

namespace EditorGuidelines\Transfer;

use EditorGuidelines\Guidelines\Document;
use EditorGuidelines\Guidelines\Entries;
use EditorGuidelines\Guidelines\Storage;
use EditorGuidelines\Input\Field;
use EditorGuidelines\Input\Limits;
use EditorGuidelines\Input\Problem;
use EditorGuidelines\Manage\Patch;
use EditorGuidelines\Manage\Writer;
use EditorGuidelines\Prose\Proposals;
use EditorGuidelines\Site\Settings;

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
		'mdown'    => 'markdown',
		'mdx'      => 'markdown',
		'txt'      => null,
		''         => null,
	);

	private Source $source;
	private string $name;

	/** The one that a file was read in. */
	public ?string $encoding = null;

	/** @var list<string> */
	private array $warnings = array();

	/**
	 * @param string|null $encoding Null to tell it from the bytes.
	 */
	public static function file( string $filename, string $bytes, ?string $encoding = null ): self {
		Field::size( strlen( $bytes ), 'file', Limits::IMPORT_SIZE );
		wp_raise_memory_limit( 'admin' );
		$import       = new self();
		$import->name = mb_substr( wp_scrub_utf8( wp_basename( trim( $filename ) ) ), 0, Limits::LABEL );

		list( 'text' => $text, 'encoding' => $import->encoding ) = Decoder::read( Gzip::unpack( $bytes ), '' === $encoding ? null : $encoding, $import->warnings );

		$name   = (string) preg_replace( '/\.gz$/i', '', $import->name );
		$format = self::format_of( strtolower( pathinfo( $name, PATHINFO_EXTENSION ) ), $text );
		if ( 'json' === $format ) {
			$import->source = JsonReader::read( $text );
		} else {
			$import->source = 'csv' === $format ? CsvReader::read( $text ) : new MarkdownGuide( array( new Page( $name, null, $text, true ) ) );
		}
		return $import;
	}

	private static function format_of( string $extension, string $text ): string {
		if ( ConvertedFile::is_in( $text ) ) {
			return 'json';
		}
		if ( ! array_key_exists( $extension, self::FORMATS ) ) {
			throw Decoder::other_kind( ".$extension" );
		}
		$format = self::FORMATS[ $extension ];
		if ( ! preg_match( '/^\s*\{\s*"/', $text ) ) {
			return $format ?? ( self::is_prose( $text ) ? 'markdown' : 'csv' );
		}
		if ( 'json' !== ( $format ?? 'json' ) ) {
			throw Fault::of( __( 'This looks like JSON. If it is, give the file a name that ends in .json.', 'editor-guidelines' ), 1 );
		}
		return 'json';
	}

	/**
	 * A term list that only lacks its header must not pass for a page with no headings.
	 */
	private static function is_prose( string $text ): bool {
		$header = CsvHeader::find( $text, array( ',', ';', "\t" ) );
		if ( $header && 1 === $header->line && count( $header->columns ) > 1 ) {
			return false;
		}
		return preg_match( '/^#{1,6} |\A\s*---\n|^={3,}$/m', $text ) || ( ! $header && preg_match( '/\pL[.!?。](?:\s|$)/u', $text ) && ! preg_match( '/^\s*+.*(?:\t|[,;|]\S)/', $text ) );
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
	 * @return list<string> What was left out or guessed. Some of that is known only after apply().
	 */
	public function warnings(): array {
		return Warnings::shorten( array_merge( $this->warnings, $this->source->warnings ) );
	}

	/**
	 * @param int|null $base_version The version that a dry run was shown for. If there is a newer one, nothing is saved.
	 * @param bool     $with_checks  Whether to add the checks that a guide's prose states.
	 * @param array    $exceptions   See Exceptions::add().
	 * @return array{changes: list<array>, warnings: list<string>, version: int, encoding?: string, proposals?: list<array>}
	 */
	public function run( string $mode, bool $is_dry, ?int $base_version = null, bool $with_checks = false, array $exceptions = array() ): array {
		$replace   = 'replace' === Field::choice( $mode, 'mode', array( 'merge', 'replace' ) );
		$changes   = array();
		$proposals = null;
		$plan      = function ( Document $document ) use ( $replace, $base_version, $is_dry, $with_checks, $exceptions, &$changes, &$proposals ): array {
			if ( ( $base_version ?? $document->version ) !== $document->version ) {
				throw new Problem( 'editor_guidelines_conflict', __( 'The guidelines have changed since this preview. Look at it again.', 'editor-guidelines' ), 409 );
			}
			$entries   = Exceptions::add( $this->apply( $document->entries, $replace ), $exceptions );
			$proposals = $is_dry || $with_checks ? $this->source->proposals( $entries ) : null;
			if ( $with_checks && $proposals ) {
				$entries = Proposals::add( $entries, $proposals );
				Patch::enforce_limits( $entries );
			}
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

		$warnings = $this->warnings();
		$result   = compact( 'changes', 'warnings' ) + array( 'version' => $document->version );
		return $result + ( $this->encoding ? array( 'encoding' => $this->encoding ) : array() ) + ( null === $proposals ? array() : compact( 'proposals' ) );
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
