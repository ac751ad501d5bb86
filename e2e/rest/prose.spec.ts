import { readFileSync } from 'node:fs';
import { API, expect, test } from '../support/fixtures';

const VECTORS = JSON.parse( readFileSync( 'test/prose.json', 'utf8' ) );

/** A term is `avoid>use`, then `=` to match case, `?` if it is doubtful, and its note in braces. */
function shorthand( { check: { level, ...check }, doubtful } ) {
	if ( check.type !== 'terms' ) {
		return check;
	}
	const [ { avoid, use, alternatives = [], note, match_case: exact } ] =
		check.terms;
	return [
		avoid,
		use && `>${ [ use, ...alternatives ].join( '|' ) }`,
		exact && '=',
		doubtful && '?',
		note && ` {${ note }}`,
	]
		.filter( Boolean )
		.join( '' );
}

test( 'prose is read for the checks that it states, and no others', async ( {
	admin,
} ) => {
	for ( const [ text, expected, entry = 'copy' ] of VECTORS ) {
		const { body } = await admin.post( `${ API }/offers`, {
			entry,
			guidelines: text,
		} );
		expect
			.soft( body.proposals.map( shorthand ), text )
			.toEqual( expected );
	}
} );

test( 'only admins get offers, and none for what another entry checks', async ( {
	site,
	admin,
	author,
} ) => {
	await site.publishGuidelines( {
		site: { checks: [ { type: 'terms', terms: [ { avoid: 'Very' } ] } ] },
	} );
	const request = { entry: 'copy', guidelines: 'Avoid *very* and *quite*.' };
	expect(
		( await admin.post( `${ API }/offers`, request ) ).body.proposals
	).toEqual( [
		{
			entry: 'copy',
			check: {
				type: 'terms',
				forms: true,
				level: 'suggestion',
				terms: [ { avoid: 'quite' } ],
			},
			line: request.guidelines,
			heading: '',
		},
	] );
	expect( ( await author.post( `${ API }/offers`, request ) ).status ).toBe(
		403
	);
} );
