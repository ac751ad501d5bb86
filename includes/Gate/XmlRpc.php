<?php

declare( strict_types=1 );

namespace EditorGuidelines\Gate;

use IXR_Error;

/**
 * Makes an XML-RPC method answer with a fault when its edit is held.
 *
 * One that creates a post still answers with the ID: after a fault, its client would create the post again.
 */
final class XmlRpc {
	private const EDITS = array( 'wp.editPost', 'wp.editPage', 'metaWeblog.editPost', 'blogger.editPost', 'mt.publishPost', 'wp.restoreRevision' );

	private string $method;

	private function __construct( string $method ) {
		$this->method = $method;
	}

	public static function wrap( array $methods ): array {
		foreach ( wp_array_slice_assoc( $methods, self::EDITS ) as $name => $callback ) {
			if ( is_string( $callback ) && 0 === strpos( $callback, 'this:' ) ) {
				$methods[ $name ] = array( new self( substr( $callback, 5 ) ), 'call' );
			}
		}
		return $methods;
	}

	/**
	 * @param mixed $args
	 * @return mixed
	 */
	public function call( $args ) {
		// Those of an earlier call in the same request.
		Explanation::take();
		// A revision's footnotes are judged with its text.
		$stop   = 'wp_restoreRevision' === $this->method ? null : LoneMeta::watch();
		$result = $GLOBALS['wp_xmlrpc_server']->{$this->method}( $args );
		if ( $stop ) {
			$stop();
		}
		$held = Explanation::take();
		return $held ? new IXR_Error( 400, $held->getMessage() ) : $result;
	}
}
