<?php

declare( strict_types=1 );

namespace EditorGuidelines\Transfer;

use EditorGuidelines\Guidelines\Document;
use EditorGuidelines\Guidelines\Entries;
use EditorGuidelines\Guidelines\Line;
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

	/** Each format's extensions. A file with none, or with .txt, is told by what is in it. */
	private const FORMATS = array(
		'json'     => array( 'json' ),
		'csv'      => array( 'csv', 'tsv', 'tab' ),
		'markdown' => array( 'md', 'markdown', 'mdown', 'mdx' ),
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
		$encoding     = '' === $encoding ? null : $encoding;
		$import       = new self();
		$import->name = mb_substr( wp_scrub_utf8( wp_basename( trim( $filename ) ) ), 0, Limits::LABEL );

		list( 'text' => $text, 'encoding' => $import->encoding ) = Decoder::read( Gzip::unpack( $bytes ), $encoding, $import->warnings );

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
		$format = array_find_key( self::FORMATS, static fn( array $extensions ): bool => in_array( $extension, $extensions, true ) );
		if ( ! $format && '' !== $extension && 'txt' !== $extension ) {
			throw Decoder::other_kind( ".$extension" );
		}
		if ( ! preg_match( '/^\s*\{\s*"/', $text ) ) {
			return (string) ( $format ?? ( self::is_prose( $text ) ? 'markdown' : 'csv' ) );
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
		$has_heading = preg_match( '/^' . Line::HEADING . ' |\A\s*---\n|^={3,}$/m', $text );
		return $has_heading || ( ! $header && preg_match( '/\pL[.!?。](?:\s|$)/u', $text ) && ! preg_match( '/^\s*+.*(?:\t|[,;|]\S)/', $text ) );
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
		return Fault::shorten( array_merge( $this->warnings, $this->source->warnings ) );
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
				$message = __( 'The guidelines have changed since this preview. Look at it again.', 'editor-guidelines' );
				throw new Problem( 'editor_guidelines_conflict', $message, 409 );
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
		$old     = array_intersect_key( Entries::complete( $before ), $before );
		$new     = array_intersect_key( Entries::complete( $after ), $after );
		$changes = array();
		foreach ( Entries::difference( $before, $after ) as $id => $entry ) {
			$action    = isset( $before[ $id ] ) ? 'change' : 'add';
			$changes[] = array(
				'id'     => $id,
				'action' => $entry ? $action : 'remove',
				'before' => $old[ $id ] ?? null,
				'after'  => $new[ $id ] ?? null,
			);
		}
		return $changes;
	}
}
