import { movedOffset } from '../../src/review/caret';

it.each( [
	[ 'Send it ASAP to the office|', 'Send it right now to the office|' ],
	[ 'Send| it ASAP', 'Send| it right now' ],
	[ 'Pay ASAP| now', 'Pay as soon as possible| now' ],
	[ 'Pay |ASAP now', 'Pay |as soon as possible now' ],
	[ 'Call in order to| book', 'Call to| book' ],
	[ 'It is really| calm', 'It is| calm' ],
	[ 'In Jan|', 'In Jan.|' ],
	[ 'An e-mail, 😀 th|en an e-mail', 'An email, 😀 th|en an email' ],
	[ 'Really|', '|' ],
] )( 'the caret of “%s” moves to “%s”', ( old, now ) => {
	expect(
		movedOffset(
			old.replace( '|', '' ),
			now.replace( '|', '' ),
			old.indexOf( '|' )
		)
	).toBe( now.indexOf( '|' ) );
} );
