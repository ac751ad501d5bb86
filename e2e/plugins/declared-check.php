<?php
/**
 * Plugin Name: Declared check
 * Description: Registers a check type with fields, on the server alone.
 */

add_filter(
	'editor_guidelines_check_types',
	fn( $types ) => $types + array(
		'tides/times' => array(
			'label'  => 'Tide times',
			'fields' => array(
				array(
					'name'     => 'port',
					'label'    => 'Port',
					'required' => true,
				),
			),
			'find'   => fn() => array(),
		),
	)
);
