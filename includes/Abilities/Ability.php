<?php

declare( strict_types=1 );

namespace EditorGuidelines\Abilities;

use EditorGuidelines\Input\Problem;
use EditorGuidelines\Site\Capabilities;

/**
 * An ability: a thin layer over the same services as REST. Each is served over REST and offered to MCP.
 *
 * Descriptions are written for a model, so they are not translated.
 */
abstract class Ability {
	public const CATEGORY = 'editor-guidelines';

	protected const NAME        = '';
	protected const DESCRIPTION = '';
	protected const REQUIRED    = array();
	protected const CAPABILITY  = Capabilities::READ;

	/** Over REST, a read-only ability takes GET, one that is destructive and idempotent takes DELETE, and any other POST. */
	protected const ANNOTATIONS = array(
		'readonly'    => true,
		'destructive' => false,
		'idempotent'  => true,
	);

	abstract protected function label(): string;

	/**
	 * @return array<string, array> The schema of each property.
	 */
	abstract protected function input(): array;

	/**
	 * @return array<string, array> The schema of each property.
	 */
	abstract protected function output(): array;

	abstract protected function run( array $input ): array;

	public static function register_category(): void {
		wp_register_ability_category(
			self::CATEGORY,
			array(
				'label'       => __( 'Guidelines', 'editor-guidelines' ),
				'description' => __( 'The site’s editorial guidelines, their checks, and a library of skills, memories and plans.', 'editor-guidelines' ),
			)
		);
	}

	public static function register_all(): void {
		$abilities = array(
			new GetContext(),
			new SearchGuidelines(),
			new CheckContent(),
			new ListLibrary(),
			new ReadDocument(),
			new SaveDocument(),
			new ProposeChange(),
		);
		foreach ( $abilities as $ability ) {
			$ability->register();
		}
	}

	private function register(): void {
		$input    = self::shape( $this->input() );
		$required = static::REQUIRED ? array( 'required' => static::REQUIRED ) : array( 'default' => array() );
		// Core validates "5" as an integer, but passes it on as it came.
		$execute = fn( $given = array() ): array => $this->run( (array) rest_sanitize_value_from_schema( $given, $input ) );
		wp_register_ability(
			strtolower( 'editor-guidelines/' . static::NAME ),
			array(
				'label'               => $this->label(),
				'description'         => static::DESCRIPTION,
				'category'            => self::CATEGORY,
				'input_schema'        => $input + array( 'additionalProperties' => false ) + $required,
				'output_schema'       => self::shape( $this->output() ),
				'execute_callback'    => Problem::guard( $execute ),
				'permission_callback' => fn(): bool => current_user_can( static::CAPABILITY ),
				'meta'                => array(
					'annotations'  => static::ANNOTATIONS,
					'public'       => true,
					'show_in_rest' => true,
					'mcp'          => array( 'public' => true ),
				),
			)
		);
	}

	protected static function shape( array $properties ): array {
		return array( 'type' => 'object' ) + compact( 'properties' );
	}

	protected static function list_of( array $items, string $description ): array {
		return array( 'type' => 'array' ) + compact( 'items', 'description' );
	}
}
