<?php

declare( strict_types=1 );

namespace EditorGuidelines\Checks\Text;

/**
 * An element of a block's markup. Mirrors src/checks/text/element.ts.
 */
final class Element {

	private const VALUE     = '(?|"([^"]*+)"|\'([^\']*+)\'|([^\t-\r ]*+))';
	private const ATTRIBUTE = '~([^\t-\r =/]++)(?:[\t-\r ]*+=[\t-\r ]*+' . self::VALUE . ')?~';
	public string $tag;

	/** Where it opens: a run, and an offset in it. */
	public int $run;
	public int $start;

	/** Where it closes, if that is in the same run. */
	public ?int $end = null;

	/** In the markup: where its tag's name ends, and where what it holds starts and ends. */
	public int $after_name = 0;
	public int $inner_from = 0;
	public ?int $inner_to  = null;

	public bool $has_text  = false;
	public bool $is_masked = false;

	/** The rest of its opening tag. */
	private string $source;

	public function __construct( string $tag, string $source, int $run, int $start ) {
		$this->tag    = $tag;
		$this->source = $source;
		$this->run    = $run;
		$this->start  = $start;
	}

	public function attribute( string $name ): ?string {
		if ( false === stripos( $this->source, $name ) ) {
			return null;
		}
		foreach ( Pcre::all( self::ATTRIBUTE, $this->source, PREG_SET_ORDER ) as $pair ) {
			if ( strtolower( $pair[1] ) === $name ) {
				return Pcre::map( '/' . Markup::ENTITY . '/i', static fn( array $found ): string => Markup::decode( $found[0] ), $pair[2] ?? '' );
			}
		}
		return null;
	}

	/**
	 * Goes by the tag and classes of a selector's last part, which is all that the selectors of block attributes need.
	 *
	 * @return bool|null Null for a selector that says more than that.
	 */
	public function matches( string $selector ): ?bool {
		$matches = false;
		foreach ( explode( ',', $selector ) as $choice ) {
			if ( ! Pcre::match( '/(?:^|[ >])([a-z][a-z0-9-]*)?((?:\.[\w-]+)*)$/D', trim( $choice ), $found ) ) {
				return null;
			}
			if ( ! $matches && in_array( $found[1], array( '', $this->tag ), true ) ) {
				$classes = array_filter( explode( '.', $found[2] ) );
				$matches = ! $classes || ! array_diff( $classes, (array) preg_split( '/[\t-\r ]+/', $this->attribute( 'class' ) ?? '' ) );
			}
		}
		return $matches;
	}
}
