<?php

declare( strict_types=1 );

namespace EditorGuidelines\Checks;

use EditorGuidelines\Checks\Text\Replacement;
use EditorGuidelines\Checks\Text\Words;

/**
 * What a check type found, before it is known where in the post that is.
 */
final class Hit {
	public string $message;
	public string $text;

	/** Its place in the subject's text. With no run it is about the whole subject. */
	public int $run   = -1;
	public int $start = 0;
	public int $end   = 0;

	/** The whole text of that run. */
	public string $run_text = '';

	/** The same, with what does not count masked. */
	public string $run_prose = '';

	public ?string $replacement = null;

	/** @var list<string> */
	public array $alternatives = array();

	/** Whether a replacement is words in a sentence, whose article, spacing and full stop have to follow. */
	public bool $is_words = false;

	public bool $is_quoted = false;

	/** The term that it is a form of, as its list has it. */
	public ?string $term = null;

	/** It says that its check was stopped, whatever message the check has. */
	public bool $is_unfinished = false;

	/** It may be right after all, so it never stops publishing. */
	public bool $is_doubtful = false;

	/** @var list<array{int, int, string}>|null Small changes to its run's text that make the replacement, and leave the formatting between them alone. */
	public ?array $changes = null;

	/** Follows the message, even when the check has a message of its own. */
	public string $note = '';

	/** @var array<string, list<string>> For the placeholders of the check's own message, where they are not its text and replacements. */
	public array $values = array();

	/** Tells it from others with the same text, when an author ignores it. */
	public ?string $identity = null;

	/** For a hit on the post itself: the field that it is about, whatever block its check is under. */
	public ?string $field = null;

	/** Text that is right as it is, and so shields the shorter terms inside it. */
	public bool $is_correct = false;

	public function __construct( string $message, string $text = '' ) {
		$this->message = $message;
		$this->text    = $text;
	}

	public static function at( Subject $subject, int $run, int $start, int $end, string $message ): self {
		$hit            = new self( $message, Words::visible( substr( $subject->markup->runs[ $run ]->text, $start, $end - $start ) ) );
		$hit->run       = $run;
		$hit->start     = $start;
		$hit->end       = $end;
		$hit->run_text  = $subject->markup->runs[ $run ]->text;
		$hit->run_prose = $subject->markup->runs[ $run ]->prose;
		return $hit;
	}

	/**
	 * @return list<array{0: int, 1: int, 2: string}> What its replacement changes in its run's text.
	 */
	public function text_changes(): array {
		if ( $this->run < 0 || null === $this->replacement ) {
			return array();
		}
		if ( $this->is_words ) {
			return Replacement::fit_in( $this->run_prose, $this->start, $this->end, $this->replacement ) ?? array();
		}
		return $this->changes ?? array( array( $this->start, $this->end, $this->replacement ) );
	}

	public static function on_field( string $field, string $message, string $identity ): self {
		$hit           = new self( $message );
		$hit->field    = $field;
		$hit->identity = $identity;
		return $hit;
	}

	/**
	 * A check that was stopped is a finding, at its own level, so that it cannot pass.
	 */
	public static function unfinished( array $check, string $expression ): self {
		$name = array_values( array_diff( array( trim( $check['name'] ?? '' ), trim( $check['message'] ?? '' ) ), array( '' ) ) )[0] ?? $expression;
		$hit  = new self(
			sprintf(
				/* translators: %s: The name of a check. */
				__( 'The check “%s” could not finish, as its pattern takes too long on this text. Whoever manages the guidelines can make the pattern simpler.', 'editor-guidelines' ), // phpcs:ignore Generic.Files.LineLength
				$name
			)
		);

		$hit->identity      = "unfinished $name";
		$hit->is_unfinished = true;
		return $hit;
	}

	public static function on_run( Subject $subject, int $run, string $message ): self {
		return self::at( $subject, $run, 0, strlen( $subject->markup->runs[ $run ]->text ), $message );
	}
}
