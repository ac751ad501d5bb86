<?php
/**
 * Plugin Name: Harbour Desk
 * Description: The example in docs/extending.md.
 * Requires Plugins: editor-guidelines
 */

// A category.
add_filter( 'editor_guidelines_categories', fn( $categories ) => $categories + array( 'safety' => array( 'label' => 'Safety' ) ) );

// A tip.
add_action(
	'init',
	fn() => EditorGuidelines\register_tip(
		'harbour-desk/datum',
		array(
			'text'     => 'Tide tables need a datum.',
			'blocks'   => array( 'core/table' ),
			'keywords' => array( 'tides' ),
		)
	)
);

// A check type, on the server.
add_filter(
	'editor_guidelines_check_types',
	function ( $types ) {
		$types['harbour-desk/bearing'] = array(
			'describe' => fn() => 'Write a bearing with three digits.',
			'find'     => function ( $check, $block ) {
				preg_match_all( '/\b\d{1,2}°T/', implode( "\n", $block['texts'] ), $found );
				foreach ( $found[0] as $text ) {
					yield array(
						'text'        => $text,
						'replacement' => sprintf( '%03d°T', $text ),
						'message'     => 'A bearing has three digits.',
					);
				}
			},
		);
		return $types;
	}
);

// The script.
add_action(
	'enqueue_block_editor_assets',
	fn() => wp_enqueue_script( 'harbour-desk', plugins_url( 'editor.js', __FILE__ ), array( 'editor-guidelines-editor' ), '1', true )
);

add_filter( 'editor_guidelines_text_attributes', fn( $paths, $name ) => 'harbour-desk/notice' === $name ? array( 'data.heading' ) : $paths, 10, 2 );
