/** A key for a new category, which the server accepts and no other entry has. */
export function uniqueSlug(
	label: string,
	isTaken: ( slug: string ) => boolean
): string {
	const words =
		label.toLowerCase().match( /[\p{L}\p{N}][\p{L}\p{M}\p{N}]*/gu ) ?? [];
	const joined = [ ...words.join( '-' ) ].slice( 0, 50 ).join( '' );
	const stem = /\p{L}/u.test( joined )
		? joined
		: [ 'category', joined ].filter( Boolean ).join( '-' );
	let slug = stem;
	for ( let count = 2; slug === 'blocks' || isTaken( slug ); count++ ) {
		slug = `${ stem }-${ count }`;
	}
	return slug;
}
