import { API, expect, test } from '../support/fixtures';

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
