<?php

declare( strict_types=1 );

namespace EditorGuidelines\Prose;

use EditorGuidelines\Checks\Text\Words;

/**
 * What a column of a term list holds, by its heading in a guide's table or in a CSV file.
 */
final class Columns {
	private const SYNONYMS = array(
		'avoid'      => "avoid|term|word|phrase|word or phrase|(?:term|word|phrase) to avoid|don'?t(?: use| say| write)?|do not(?: use| say| write)?|instead of|not|wrong|incorrect|bad|banned|forbidden|deprecated|find|from|old|replace|original|non preferred(?: term)?",
		'use'        => 'use|use instead|instead|say|write|do|prefer|preferred(?: term| word)?|replacement|replace with|with|suggestion|suggested|alternative|correct|correction|right|good|to|new|substitute|recommended|approved',
		'note'       => 'note|comment|reason|why|explanation|description|rationale|remark|message|guidance',
		'match_case' => 'match case|case sensitive',
		'forms'      => 'forms|word forms',
		'level'      => 'level|severity',
		'entry'      => 'entry',
		'off'        => 'off|turned off',
		'post_types' => 'post type',
		'only_in'    => 'only in',
		'not_in'     => 'not in',
	);

	public static function named( string $cell ): ?string {
		$name = trim( (string) preg_replace( '/\(.*\)|[\s_*:.-]+/', ' ', Words::key( mb_substr( $cell, 0, 60 ) ) ) );
		$name = str_replace( array( 'terms ', 'words ', 'phrases ' ), array( 'term ', 'word ', 'phrase ' ), $name );
		$key  = array_find_key( self::SYNONYMS, static fn( string $names ): bool => 1 === preg_match( "/^(?:$names)s?$/D", $name ) );
		return null === $key ? null : (string) $key;
	}
}
