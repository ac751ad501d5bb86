<?php

declare( strict_types=1 );

namespace EditorGuidelines\Transfer;

/**
 * Short guides to begin from. They are in English.
 */
final class Starters {
	/**
	 * @return array<string, array{label: string, description: string}>
	 */
	public static function all(): array {
		return array(
			'newsroom'           => array(
				'label'       => __( 'Newsroom', 'editor-guidelines' ),
				'description' => __( 'Facts first, named sources, short paragraphs.', 'editor-guidelines' ),
			),
			'product-marketing'  => array(
				'label'       => __( 'Product marketing', 'editor-guidelines' ),
				'description' => __( 'Benefits with proof, no hype, one clear action.', 'editor-guidelines' ),
			),
			'accessible-writing' => array(
				'label'       => __( 'Accessible writing', 'editor-guidelines' ),
				'description' => __( 'Plain words, clear structure, described images.', 'editor-guidelines' ),
			),
		);
	}

	public static function read( string $name ): Guide {
		return new Guide( wp_json_file_decode( __DIR__ . "/starters/$name.json", array( 'associative' => true ) ) );
	}
}
