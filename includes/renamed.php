<?php
/**
 * The names that classes were released under, each with the class that now answers to it.
 *
 * @package EditorGuidelines
 */

declare( strict_types=1 );

namespace EditorGuidelines;

defined( 'ABSPATH' ) || exit;

return array(
	'Capabilities' => Site\Capabilities::class,
	'ExactSave'    => Database\ExactSave::class,
	'Field'        => Input\Field::class,
	'Limits'       => Input\Limits::class,
	'Lock'         => Database\Lock::class,
	'Memory'       => Input\Memory::class,
	'PostType'     => Database\PostType::class,
	'Problem'      => Input\Problem::class,
	'Rest\Paging'  => Input\Paging::class,
	'Revisions'    => Database\Revisions::class,
	'Schema'       => Input\Schema::class,
	'Settings'     => Site\Settings::class,
);
