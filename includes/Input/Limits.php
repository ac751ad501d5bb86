<?php

declare( strict_types=1 );

namespace EditorGuidelines\Input;

/**
 * How much the plugin accepts. Lengths are in characters, sizes in bytes.
 */
final class Limits {
	public const GUIDELINE = 100000;
	public const BRIEF     = 5000;
	public const LABEL     = 200;
	public const NOTE      = 500;

	public const LIBRARY_BODY    = 100000;
	public const LIBRARY_EXCERPT = 1000;

	public const CATEGORIES = 200;
	public const BLOCKS     = 1000;
	public const VARIANTS   = 100;
	public const CHECKS     = 100;
	public const TERMS      = 20000;

	/** Of content to check, or of pasted cells. */
	public const INPUT_SIZE = 5 * 1024 * 1024;
	public const DEPTH      = 100;
	public const FINDINGS   = 20000;

	/** The stored document has to fit in one query, and MariaDB takes 16 MB by default. */
	public const DOCUMENT_SIZE = 12 * 1024 * 1024;

	/** An export is larger than the document, by its indentation or its checks in words. */
	public const IMPORT_SIZE = 32 * 1024 * 1024;
}
