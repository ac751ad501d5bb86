<?php
/**
 * PHP 8 functions that WordPress provides on older versions, and that its stubs leave out.
 */

// phpcs:disable Generic.CodeAnalysis.UnusedFunctionParameter

/** @phpstan-assert-if-true list<mixed> $items */
function array_is_list( array $items ): bool {}

function array_any( array $items, callable $test ): bool {}

function array_all( array $items, callable $test ): bool {}
