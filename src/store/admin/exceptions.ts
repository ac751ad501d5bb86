import { dispatch, select } from '@wordpress/data';
import { __ } from '@wordpress/i18n';
import { store } from '..';
import { excepting } from '../../guidelines/additions';
import { isBlockId } from '../../guidelines/entries';
import type { Check } from '../../guidelines/types';
import { DOCUMENT } from '../paths';
import { fetchDocument } from './fetch-document';

/** Publishes a phrase inside which a check is to find nothing. The check is one of those that the store has. */
export async function addException(
	check: Check,
	phrase: string
): Promise< void > {
	const [ id, entry ] =
		[ ...select( store ).getEntries() ].find(
			( [ , { checks } ] ) => checks?.includes( check )
		) ?? [];
	if ( ! id ) {
		throw new Error(
			__(
				'This check has been changed in the meantime. Try again.',
				'editor-guidelines'
			)
		);
	}
	const [ documentId, version ] = select( store ).getStamp().split( ':' );
	const checks = entry?.checks?.map( ( other ) =>
		other === check ? excepting( check, phrase ) : other
	);
	const patch = { [ id ]: { checks } };
	try {
		dispatch( store ).receiveDocument(
			await fetchDocument( {
				method: 'POST',
				path: `${ DOCUMENT }/${ documentId }`,
				data: {
					guideline_categories: isBlockId( id )
						? { blocks: patch }
						: patch,
					base_version: Number( version ),
					change_note: __(
						'Added an exception',
						'editor-guidelines'
					),
				},
			} )
		);
	} catch ( error ) {
		await dispatch( store ).refreshGuidelines();
		throw error;
	}
}
