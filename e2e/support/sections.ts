/** Gives the site these sections and no others, and answers with their IDs by slug. */
export const createSections = ( site ) =>
	site.php( `
		foreach ( get_terms( array( 'taxonomy' => array( 'category', 'post_tag' ), 'hide_empty' => false ) ) as $term ) {
			wp_delete_term( $term->term_id, $term->taxonomy );
		}
		$add     = fn( $name, $parent = 0, $taxonomy = 'category' ) => wp_insert_term( $name, $taxonomy, compact( 'parent' ) )['term_id'];
		$opinion = $add( 'Opinion' );
		return array(
			'opinion'   => $opinion,
			'letters'   => $add( 'Letters', $add( 'Readers', $opinion ) ),
			'news'      => $add( 'News' ),
			'мнение'    => $add( 'Мнение' ),
			'sponsored' => $add( 'Sponsored', 0, 'post_tag' ),
		);` );

export const OPINION = { category: [ 'opinion' ] };

export const avoid = ( word, fields = {} ) => ( {
	type: 'terms',
	terms: [ { avoid: word } ],
	...fields,
} );
