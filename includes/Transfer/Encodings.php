<?php

declare( strict_types=1 );

namespace EditorGuidelines\Transfer;

use EditorGuidelines\Input\Problem;

/**
 * Converts from an encoding that is named as browsers and spreadsheets name it.
 */
final class Encodings {
	/** By its usual name: what mbstring or iconv calls the superset that files really use, and its other names. */
	private const KNOWN = array(
		'UTF-8'        => array( 'UTF-8', 'utf8' ),
		'UTF-16LE'     => array( 'UTF-16LE', 'utf16(?:le)?|ucs2|unicode' ),
		'UTF-16BE'     => array( 'UTF-16BE', 'utf16be' ),
		'UTF-32LE'     => array( 'UTF-32LE', 'utf32(?:le)?' ),
		'UTF-32BE'     => array( 'UTF-32BE', 'utf32be' ),
		'Shift_JIS'    => array( 'CP932', '(?:cs)?shiftjis|x?sjis(?:win)?|(?:cp|ms|windows)932|windows31j|mskanji' ),
		'EUC-JP'       => array( 'CP51932', 'x?eucjp' ),
		'ISO-2022-JP'  => array( 'ISO-2022-JP', '(?:cs)?iso2022jp' ),
		'GB18030'      => array( 'GB18030', 'gb18030' ),
		'GBK'          => array( 'GB18030', 'x?gbk|gb2312|euccn|(?:cp|windows)936' ),
		'Big5'         => array( 'CP950', 'big5(?:hkscs)?|(?:cp|windows)950' ),
		'EUC-KR'       => array( 'UHC', 'euckr|uhc|(?:cp|windows)949|ksc5601(?:1987)?' ),
		'windows-1252' => array( 'Windows-1252', 'latin1|iso88591|(?:us)?ascii' ),
		'windows-874'  => array( 'CP874', '(?:cp|windows)874|tis620' ),
		'ISO-8859-2'   => array( 'ISO-8859-2', 'latin2' ),
		'KOI8-R'       => array( 'KOI8-R', 'koi8r?' ),
		'KOI8-U'       => array( 'KOI8-U', 'koi8u' ),
		'IBM866'       => array( 'CP866', '(?:cp|ibm)866' ),
		'IBM850'       => array( 'CP850', '(?:cp|ibm)850' ),
		'IBM437'       => array( 'CP437', '(?:cp|ibm)437' ),
		'macintosh'    => array( 'MACINTOSH', 'macintosh|x?mac(?:roman)?' ),
	);

	/**
	 * @return string Its usual name.
	 */
	public static function name( string $given ): string {
		$key  = strtolower( (string) preg_replace( '/[-_ ]/', '', $given ) );
		$name = array_find_key( self::KNOWN, static fn( array $known ): bool => 1 === preg_match( "/^(?:$known[1])$/D", $key ) );
		if ( null !== $name ) {
			return (string) $name;
		}
		if ( preg_match( '/^(?:(?:windows|x?cp)(125[0-8])|iso8859([2-9]|1[013-6])i?)$/D', $key, $found ) ) {
			return isset( $found[2] ) ? "ISO-8859-$found[2]" : "windows-$found[1]";
		}
		/* translators: %s: What was given as an encoding. */
		throw self::fault( sprintf( __( '“%s” is not a known encoding. Name one such as UTF-8, Shift_JIS, GBK or windows-1251.', 'editor-guidelines' ), mb_substr( wp_scrub_utf8( $given ), 0, 40 ) ) );
	}

	/**
	 * @param string $name A usual name.
	 * @return string|null Null if the bytes are not valid in it.
	 */
	public static function to_utf8( string $bytes, string $name ): ?string {
		$from = self::KNOWN[ $name ][0] ?? $name;
		if ( 'UTF-8' === $from ) {
			return preg_match( '//u', $bytes ) ? $bytes : null;
		}
		if ( function_exists( 'mb_list_encodings' ) && in_array( strtoupper( $from ), array_map( 'strtoupper', mb_list_encodings() ), true ) ) {
			return mb_check_encoding( $bytes, $from ) ? (string) mb_convert_encoding( $bytes, 'UTF-8', $from ) : null;
		}
		// phpcs:disable WordPress.PHP.NoSilencedErrors -- iconv() has no quiet way to say no.
		if ( ! function_exists( 'iconv' ) || false === @iconv( $from, 'UTF-8', '' ) ) {
			/* translators: %s: An encoding, such as Shift_JIS. */
			throw self::fault( sprintf( __( 'This server cannot read %s. Save the file as UTF-8.', 'editor-guidelines' ), $name ) );
		}
		$text = @iconv( $from, 'UTF-8', $bytes );
		// phpcs:enable
		return false === $text ? null : $text;
	}

	/**
	 * Whether bytes that are not UTF-8 would make unlikely text in Windows-1252.
	 */
	public static function is_not_western( string $bytes ): bool {
		$signs = array(
			// What it does not have, and signs that prose never uses.
			'[\x81\x83\x88\x8D\x8F\x90\x98\x9D]',
			// Western text has a letter or two with an accent at a time. Cyrillic, Greek or Chinese has them in runs, and as whole cells.
			'[\xA1-\xFF]{4}|[\x80-\xFF]{6}|(?:^|[,;\t"])(?:[\xA1-\xFF]{2,3}|(?:[\xA4-\xBF][@-~\xA1-\xFE]){2,})(?:$|[,;\t"])',
			// The Mac's old code page and the Central European ones have letters where it has these signs.
			'[a-z][\x80\x86-\x8A\x8C\x8E\x9F]|[a-z][\xD5\xA3\xA5\xB1\xB3\xB9\xBF][a-z]',
		);
		if ( preg_match( '/' . implode( '|', $signs ) . '/m', $bytes ) ) {
			return true;
		}
		// Half of Shift_JIS's bytes are plain letters, so it has no such runs. But "don’t" and "él" are valid in it too.
		$japanese = function_exists( 'mb_list_encodings' ) ? self::to_utf8( $bytes, 'Shift_JIS' ) : null;
		return null !== $japanese && preg_match( '/(?<![a-zA-Z\d])(?:[\x{3041}-\x{30FF}\x{4E00}-\x{9FFF}]{2,}+(?![a-z]))/u', $japanese ) + preg_match( '/(?:^|[,;\t"])[\x82-\x9F][@-\xFC](?:$|[,;\t"])/m', $bytes ) > 0;
	}

	/**
	 * One that naming the right encoding would fix, which `data.encoding` tells the import screen.
	 */
	public static function fault( string $cause, ?int $line = null ): Problem {
		return Fault::of( $cause, $line, array( 'encoding' => true ) );
	}
}
