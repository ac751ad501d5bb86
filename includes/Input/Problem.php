<?php

declare( strict_types=1 );

namespace EditorGuidelines\Input;

use Exception;
use WP_Error;

/**
 * Why something was refused. Services throw it; REST, abilities and WP-CLI each turn it into their own kind of error.
 */
final class Problem extends Exception {
	private WP_Error $error;

	public function __construct( string $code, string $message, int $status = 400, array $data = array() ) {
		parent::__construct( $message );
		$this->error = new WP_Error( $code, $message, array( 'status' => $status ) + $data );
	}

	/**
	 * A wrong value, in the shape that core gives to one.
	 */
	public static function invalid( string $field, string $reason, array $data = array() ): self {
		$message = "$field: $reason";
		$data   += array(
			'field'  => $field,
			'params' => array( explode( '.', $field )[0] => $message ),
		);
		return new self( 'rest_invalid_param', $message, 400, $data );
	}

	/**
	 * A write that failed, as on a database that is read-only or full.
	 */
	public static function not_saved(): self {
		return self::database( __( 'The database would not save the change. Try again, or ask your host.', 'editor-guidelines' ) );
	}

	public static function database( string $message ): self {
		return new self( 'editor_guidelines_database', $message, 500 );
	}

	public static function too_large( string $field, int $limit, string $message ): self {
		return new self( 'editor_guidelines_too_large', $message, 413, compact( 'field', 'limit' ) );
	}

	public static function from_error( WP_Error $error ): self {
		$data = (array) $error->get_error_data();
		return new self( (string) $error->get_error_code(), $error->get_error_message(), $data['status'] ?? 500, $data );
	}

	/**
	 * Wraps a function so that it answers a problem with a WP_Error.
	 */
	public static function guard( callable $action ): callable {
		return static function ( ...$args ) use ( $action ) {
			try {
				return $action( ...$args );
			} catch ( Problem $problem ) {
				return $problem->error;
			}
		};
	}

	public function to_error(): WP_Error {
		return $this->error;
	}
}

// PHP does not autoload for a `catch`, so the name that it was released under comes with it.
class_alias( Problem::class, 'EditorGuidelines\Problem' );
