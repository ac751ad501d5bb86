<?php

declare( strict_types=1 );

namespace EditorGuidelines\Guidelines;

use EditorGuidelines\Input\Problem;

/**
 * The guidelines that are in force, read once in a request.
 */
final class Published {
	/** @var array<int, Document> By site. */
	private static array $loaded = array();

	/**
	 * Empty when there are none, or they cannot be read: writing goes on without them.
	 */
	public static function get(): Document {
		return self::$loaded[ get_current_blog_id() ] ??= self::load();
	}

	/**
	 * For a report, where guidelines that cannot be read must not pass for none.
	 */
	public static function assert_readable(): void {
		if ( ! self::get()->id ) {
			Storage::load();
		}
	}

	public static function forget(): void {
		self::$loaded = array();
	}

	private static function load(): Document {
		try {
			$document = Storage::load();
		} catch ( Problem $problem ) {
			$document = null;
		}
		return $document && 'publish' === $document->status ? $document : new Document();
	}
}
