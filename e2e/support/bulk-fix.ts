import { API, DOCUMENT } from './fixtures';

export const FIX = `${ API }/mend`;
const TERMS = [
	{ avoid: 'e-mail', use: 'email' },
	{ avoid: 'utilise', use: 'use' },
];

export const publish = ( site, terms = TERMS ) =>
	site.publishGuidelines( {
		copy: { checks: [ { type: 'terms', quotations: 'check', terms } ] },
	} );

export async function changeCopy( site, copy ) {
	const admin = site.as( 'admin' );
	const { id } = await site.must( admin.get( DOCUMENT ) );
	await site.must(
		admin.patch( `${ DOCUMENT }/${ id }`, {
			guideline_categories: { copy },
		} )
	);
}

/** The ID of a term, once the kept results are up to date. */
export async function audit( site, word = 'e-mail' ) {
	await site.wp( 'guidelines', 'audit' );
	const { rules } = await site.must(
		site.as( 'admin' ).get( `${ API }/audit/summary` )
	);
	return rules.find( ( { label } ) => label.includes( word ) ).id;
}

export async function preview( client, rule ) {
	const posts = [];
	for ( let after = 0; after !== null;  ) {
		const { body } = await client.get(
			`${ FIX }?rule=${ encodeURIComponent( rule ) }&after=${ after }`
		);
		posts.push( ...body.posts );
		after = body.next;
	}
	return posts;
}

export const orders = ( posts ) =>
	posts
		.map( ( { id, hash, changes } ) => ( {
			id,
			hash,
			changes: changes.flatMap( ( { key } ) => key ?? [] ),
		} ) )
		.filter( ( { changes } ) => changes.length );
