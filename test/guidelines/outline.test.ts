import { splitSections } from '../../src/guidelines/outline';

it( 'a fence with a language closes nothing, as on the page', () => {
	const parts = splitSections( '# A #\n```\n```sh\n# comment\n```\n# B' );
	expect( parts.map( ( { heading } ) => heading ) ).toEqual( [ 'A', 'B' ] );
} );
