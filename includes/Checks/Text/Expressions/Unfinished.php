<?php

declare( strict_types=1 );

namespace EditorGuidelines\Checks\Text\Expressions;

use RuntimeException;

/**
 * An expression was stopped. The message is its source.
 */
final class Unfinished extends RuntimeException {}
