<?php

declare( strict_types=1 );

namespace EditorGuidelines\Checks\Types;

use EditorGuidelines\Checks\Bounds;
use EditorGuidelines\Checks\Facts;
use EditorGuidelines\Checks\Hit;
use EditorGuidelines\Checks\Rule;
use EditorGuidelines\Checks\Subject;
use EditorGuidelines\Checks\Text\Markup;
use EditorGuidelines\Checks\Text\Pcre;
use EditorGuidelines\Checks\Text\Sentences;
use EditorGuidelines\Guidelines\Published;
use EditorGuidelines\Input\Problem;

/**
 * Too little or too much of something that the post as a whole has: its title, its featured image, its categories, its links.
 */
final class PostField extends Rule {
	protected const SPANS_POST = true;

	private const LINKS = array( 'internal_links', 'external_links' );

	private ?string $home = null;

	public static function validate( array $check, string $field ): void {
		$name = $check['field'];
		if ( ! in_array( $name, Facts::OWN, true ) && ! taxonomy_exists( $name ) && ! self::is_in_use( $name ) ) {
			/* translators: %s: The names of fields. */
			$reason = __( 'must be the name of a taxonomy on this site, such as category or post_tag, or one of: %s.', 'editor-guidelines' );
			throw Problem::invalid( "$field.field", sprintf( $reason, implode( ', ', Facts::OWN ) ) );
		}
		if ( 'featured_image' === $name && ( $check['min'] ?? 0 ) > 1 ) {
			throw Problem::invalid( "$field.min", __( 'must be 0 or 1: a post has one featured image at most.', 'editor-guidelines' ) );
		}
	}

	/**
	 * The commonest wishes have sentences of their own, in the declaration.
	 */
	public function describe(): string {
		$declared = parent::describe();
		return '' === $declared ? Bounds::describe( $this->check, $this->check['field'] ) : $declared;
	}

	public function measure( Subject $subject ): ?int {
		$count = 0;
		foreach ( in_array( $this->check['field'], self::LINKS, true ) ? $subject->markup->elements : array() as $element ) {
			$host = 'a' === $element->tag ? self::host_of( $element->attribute( 'href' ) ?? '' ) : null;
			if ( null !== $host ) {
				$this->home ??= self::host_of( home_url() );
				$count       += (int) ( in_array( $host, array( '', $this->home ), true ) === ( 'internal_links' === $this->check['field'] ) );
			}
		}
		return $count ? $count : null;
	}

	public function judge( array $measures, Facts $facts ): iterable {
		$field = $this->check['field'];
		$value = in_array( $field, self::LINKS, true ) ? (int) array_sum( $measures ) : $facts->value( $field );
		$count = is_string( $value ) ? self::count_characters( $value ) : $value;
		if ( null === $count || Bounds::admit( $this->check, $count ) ) {
			return;
		}
		$message = parent::describe();
		$message = '' === $message ? Bounds::complain( Bounds::describe( $this->check, get_taxonomy( $field )->label ?? $field ), $count ) : $message;
		$place   = in_array( $field, array( 'title', 'excerpt', 'featured_image' ), true ) ? $field : 'content';
		yield array( null, Hit::on_field( $place, $message, $field . ( $count < ( $this->check['min'] ?? 0 ) ? '<' : '>' ) ) );
	}

	/**
	 * @return string|null Empty for an address relative to this site. Null for one that leads to no other page, such as an anchor or an e-mail address.
	 */
	private static function host_of( string $address ): ?string {
		$address = strtolower( trim( $address, " \t\n\r" ) );
		if ( Pcre::match( '~^(?:https?:)?//(?:[^/?#@]*+@)?(?:www\.)?([^/?#: \t\n\r]++)~', $address, $found ) ) {
			return $found[1];
		}
		return Pcre::match( '~^(?:$|#|//|[a-z][a-z0-9+.-]*+:)~D', $address ) ? null : '';
	}

	private static function count_characters( string $html ): int {
		$count = 0;
		Markup::read(
			$html,
			static function ( Markup $markup ) use ( &$count ): void {
				foreach ( $markup->runs as $run ) {
					$count += Sentences::count_characters( $run->text );
				}
			}
		);
		return $count;
	}

	/**
	 * A taxonomy whose plugin is turned off must not stop its entry from being saved.
	 */
	private static function is_in_use( string $name ): bool {
		$checks = array_merge( array(), ...array_column( Published::get()->entries, 'checks' ) );
		return array_any( $checks, static fn( array $check ): bool => 'post_field' === $check['type'] && ( $check['field'] ?? null ) === $name );
	}
}
