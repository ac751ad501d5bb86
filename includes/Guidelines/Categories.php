<?php

declare( strict_types=1 );

namespace EditorGuidelines\Guidelines;

/**
 * The categories that every site has, and those that plugins add.
 */
final class Categories {
	/** Starts with a letter or digit, and is not a number, which PHP and JavaScript would both reorder. */
	private const SLUG = '/^(?!\d+$)[\p{L}\p{N}][\p{L}\p{M}\p{N}_-]{0,63}$/uD';

	public static function is_slug( string $slug ): bool {
		return 'blocks' !== $slug && 1 === preg_match( self::SLUG, $slug );
	}

	public static function is_registered( string $slug ): bool {
		return isset( self::registered()[ $slug ] );
	}

	/**
	 * @return array<string, array{label: string, description: string}>
	 */
	public static function registered(): array {
		$standard = array(
			'site'       => array(
				'label'       => __( 'Site', 'editor-guidelines' ),
				'description' => __( 'What the site is for, and who reads it.', 'editor-guidelines' ),
			),
			'copy'       => array(
				'label'       => __( 'Copy', 'editor-guidelines' ),
				'description' => __( 'Voice, tone and the words you use.', 'editor-guidelines' ),
			),
			'images'     => array(
				'label'       => __( 'Images', 'editor-guidelines' ),
				'description' => __( 'Shown on every block that has an image.', 'editor-guidelines' ),
			),
			'additional' => array(
				'label'       => __( 'Additional', 'editor-guidelines' ),
				'description' => __( 'Anything else that writers should know.', 'editor-guidelines' ),
			),
		);

		/**
		 * Filters the categories that are offered without an admin adding them. The standard four cannot be taken away.
		 *
		 * @param array $categories Each slug with its `label` and, optionally, `description`.
		 */
		$filtered = (array) apply_filters( 'editor_guidelines_categories', $standard );

		$categories = $standard;
		foreach ( $filtered as $slug => $category ) {
			$category = is_string( $category ) ? array( 'label' => $category ) : $category;
			if ( self::is_slug( (string) $slug ) && is_array( $category ) && is_string( $category['label'] ?? null ) ) {
				$categories[ (string) $slug ] = array(
					'label'       => $category['label'],
					'description' => is_string( $category['description'] ?? null ) ? $category['description'] : '',
				);
			}
		}
		return $categories;
	}
}
