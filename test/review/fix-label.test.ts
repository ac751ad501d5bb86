import { fixLabel } from '../../src/review/show/fix-label';

test.each( [
	[ 'e-mail', 'email', 'Change to “email”' ],
	[ 'utilized', 'utilize', 'Change to “utilize”' ],
	[ 'very', '', 'Remove it' ],
	[ 'd!', 'd', 'Remove “!”' ],
	[ 'same', 'same', 'Change to “same”' ],
] )( 'the button that makes “%s” “%s” says: %s', ( text, choice, label ) => {
	expect( fixLabel( text, choice ) ).toBe( label );
} );
