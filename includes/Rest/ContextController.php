<?php

declare( strict_types=1 );

namespace EditorGuidelines\Rest;

use EditorGuidelines\Context\Context;
use EditorGuidelines\Context\Search;

/**
 * `/context` and `/search`.
 */
final class ContextController {
	public static function register(): void {
		Routes::add( '/context', Routes::endpoint( 'GET', Routes::with_params( array( Context::class, 'for_user' ) ), Routes::readers(), Context::args() ) );
		Routes::add( '/search', Routes::endpoint( 'GET', Routes::with_params( array( Search::class, 'answer' ) ), Routes::readers(), Search::args() ) );
	}
}
