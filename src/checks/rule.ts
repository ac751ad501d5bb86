import type { Finding } from '../../types';
import type { Subject } from './subject';
import type { Edit } from './text/edits';
import type { Spellings } from './text/spellings';
import { visible } from './text/words';

/** What a check type found, before it is known where in the post that is. Mirrors Hit.php. */
export interface Hit {
	message: string;
	text?: string;
	/** Its place in the subject's text. With no run it is about the whole subject. */
	run?: number;
	start?: number;
	end?: number;
	replacement?: string;
	alternatives?: string[];
	/** Whether a replacement is words in a sentence, whose article, spacing and full stop have to follow. */
	isWords?: boolean;
	/** It is in a quotation. */
	isQuoted?: boolean;
	/** Follows the message, even when the check has a message of its own. */
	note?: string;
	/** For the placeholders of the check's own message, where they are not its text and replacements. */
	values?: Record< string, string[] >;
	/** Tells it from others with the same text, when an author ignores it. */
	identity?: string;
	/** For a hit on the post itself: the field that it is about, whatever block its check is under. */
	field?: Finding[ 'field' ];
	/** Text that is right as it is, and so shields the shorter terms inside it. */
	isCorrect?: boolean;
	/** It says that its check was stopped, whatever message the check has. */
	isUnfinished?: boolean;
	/** It may be right after all, so it never stops publishing. */
	isDoubtful?: boolean;
	/** The small changes to its run's text that make the replacement, and leave the formatting between them alone. */
	changes?: Edit[];
	/** For a hit that depends on the rest of the post: more of its fields, or nothing if it is no fault there. */
	settle?: ( spellings: Spellings ) => Partial< Hit > | undefined;
}

/** What is known of the post besides its blocks. A check is silent about what is not here. Mirrors Facts.php. */
export interface Facts {
	/** The site's address. */
	home?: string;
	/** By field or taxonomy: its markup, or its number of things. */
	values?: Record< string, string | number | undefined >;
	/** What each taxonomy is called. */
	labels?: Record< string, string | undefined >;
	/** The statements that are confirmed. */
	confirmed?: string[];
}

/** What a check does. Mirrors Rule.php. It has either `find`, or `measure` and `judge`. */
export interface Behavior< Measure = unknown > {
	find?: ( subject: Subject ) => Hit[];
	/** Its hits may have `settle`. */
	needsSpellings?: boolean;
	/** What `judge` needs to know of a block, if anything. It is called for blocks that the check is not under, too. */
	measure?: ( subject: Subject, applies: boolean ) => Measure | undefined;
	/** Gets each measure with its block's place in document order, and gives hits with theirs: null for the post itself. */
	// eslint-disable-next-line @typescript-eslint/method-signature-style -- As a method, it lets every check type be kept in one list.
	judge?(
		measures: Array< [ number, Measure ] >,
		facts: Facts
	): Array< [ number | null, Hit ] >;
}

/** `block` is the block that the check is under, or null under a category. */
export type CheckType< Fields, Measure = unknown > = (
	check: Fields & { type: string },
	block: string | null
) => Behavior< Measure >;

export function hitAt(
	subject: Subject,
	run: number,
	start: number,
	end: number,
	message: string
): Required< Pick< Hit, 'text' | 'start' > > & Hit {
	return {
		run,
		start,
		end,
		message,
		text: visible( subject.runs[ run ].text.slice( start, end ) ),
	};
}

export function hitOnRun(
	subject: Subject,
	run: number,
	message: string
): Hit {
	return hitAt( subject, run, 0, subject.runs[ run ].text.length, message );
}
