<?php
/**
 * PHP 8 functions that WordPress provides on older versions, and that its stubs leave out.
 */

// phpcs:disable Generic.CodeAnalysis.UnusedFunctionParameter

/** @phpstan-assert-if-true list<mixed> $items */
function array_is_list( array $items ): bool {}

function array_any( array $items, callable $test ): bool {}

function array_all( array $items, callable $test ): bool {}

function str_contains( string $haystack, string $needle ): bool {}

function str_starts_with( string $haystack, string $needle ): bool {}

function str_ends_with( string $haystack, string $needle ): bool {}

/**
 * @template T
 * @param array<T> $items
 * @return T|null
 */
function array_find( array $items, callable $test ) {}

/** @return int|string|null */
function array_find_key( array $items, callable $test ) {}
