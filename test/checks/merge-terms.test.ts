import { mergeTerms } from '../../src/checks/merge-terms';

it( 'a pasted term takes the place of its like, and of the blank row it was pasted into', () => {
	expect(
		mergeTerms(
			[
				{ avoid: 'E-mail', use: 'mail' },
				{ avoid: 'US', match_case: true },
				{ avoid: '' },
			],
			[ { avoid: 'e-mail', use: 'email' }, { avoid: 'us' } ]
		)
	).toEqual( [
		{ avoid: 'US', match_case: true },
		{ avoid: 'e-mail', use: 'email' },
		{ avoid: 'us' },
	] );
} );
