<?php

declare( strict_types=1 );

namespace EditorGuidelines\Checks\Text;

/**
 * A word of a line whose capitals are judged.
 */
final class Word {
	public string $text = '';
	public int $start   = 0;

	/** In lower case, without a possessive. Empty unless it is plain: ASCII letters, with no capital after the first. */
	public string $key      = '';
	public bool $is_capital = false;

	/** The text since the word before. */
	public string $gap = '';

	/** It starts a sentence, or something else that may have a capital. */
	public bool $is_first = false;

	/** Only a space or a hyphen parts it from the word before. */
	public bool $is_joined = false;
}
