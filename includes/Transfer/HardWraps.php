<?php

declare( strict_types=1 );

namespace EditorGuidelines\Transfer;

use EditorGuidelines\Guidelines\Line;

/**
 * Joins the lines of paragraphs that were wrapped at a margin, since a guideline shows each line break.
 */
final class HardWraps {
	/** A line long enough to have met a margin. It is no table row, and does not end with a break that was meant, or as code does. */
	private const LINE = '^(?=(?<quote>(?: {0,3}>)*+))(?![ \t]*[#<])[^\n|]{45,130}(?<!  |[\\\\>{}])';

	/** The break before a line that starts nothing of its own. */
	private const BREAK = '\n\k<quote>[ \t]*+(?!' . Line::BLANK . '|' . Line::ITEM . '|' . Line::FENCE . '|' . self::OPENING . ')';

	/** A heading, quotation, row, tag, rule, definition, link's address or bold label, however it is spaced. */
	private const OPENING = '[#>|<]|[-=_*]{3}|: |\[[^\]\n]+\]:|\*\*[^*\n]+(?::\*\*|\*\*:)';

	/**
	 * Only if its lines often break in the middle of a sentence. Otherwise the breaks are the writer's.
	 */
	public static function are_in( string $markdown ): bool {
		$within_sentences = preg_match_all( '/' . self::LINE . '(?<=[\pL,]|[\pL,] )' . self::BREAK . '(?=\p{Ll})/mu', $markdown );
		return $within_sentences && 4 * $within_sentences >= preg_match_all( '/' . self::LINE . self::BREAK . '/mu', $markdown );
	}

	public static function join( string $prose ): string {
		// Breaks are marked first, so that each line is judged as it was written.
		$marked = preg_replace( '/' . self::LINE . '\K(?=' . self::BREAK . ')/mu', "\0", $prose );
		return preg_replace( '/ ?\x00\n[ \t>]*+/', ' ', $marked ?? $prose ) ?? $prose;
	}
}
