import type { CheckType } from '../rule';

/** A statement that the author has not confirmed. */
export const confirm: CheckType< { message: string } > = ( check ) => ( {
	judge( _, { confirmed } ) {
		const message = check.message.trim();
		return ! confirmed || confirmed.includes( message )
			? []
			: [ [ null, { field: 'content', message, identity: message } ] ];
	},
} );
