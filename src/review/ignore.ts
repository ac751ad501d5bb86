import { speak } from '@wordpress/a11y';
import { dispatch, select } from '@wordpress/data';
import { __ } from '@wordpress/i18n';
import { ignoreKey } from '../checks/finding';
import type { Select } from '../store/block-types';
import type { OpenFinding } from '../store/types';
import { IGNORED, checkNow, locate } from './live-check';

export const ignoredKeys = ( from: Select = select ): string[] | undefined =>
	from( 'core/editor' )?.getEditedPostAttribute( IGNORED );

export function setIgnored( keys: string[] ): void {
	(
		dispatch( 'core/editor' ) as { editPost: ( edits: object ) => void }
	 ).editPost( { [ IGNORED ]: keys } );
	checkNow();
}

export function ignore( item: OpenFinding ): void {
	const [ located ] = locate( [ item ] );
	if ( located ) {
		setIgnored( [ ...( ignoredKeys() ?? [] ), ignoreKey( located ) ] );
		speak( __( 'Ignored for this post.', 'editor-guidelines' ) );
	}
}
