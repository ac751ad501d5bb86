import { speak } from '@wordpress/a11y';
import { dispatch, select } from '@wordpress/data';
import { __ } from '@wordpress/i18n';
import { ignoreKey } from '../../checks/finding';
import { anchorOf, byKey, isAnchor } from '../../checks/ignored';
import type { Select } from '../../store/block-types';
import { saveWithText } from '../../store/save-with-text';
import type { OpenFinding } from '../../store/types';
import {
	IGNORED,
	checkNow,
	ignoredPlaces,
	locate,
	results,
} from './live-check';

/** As many as the server stores. */
const MOST = 2000;

/** Undefined for patterns and templates, which have nowhere to store them. */
export const ignoredEntries = ( from: Select = select ): string[] | undefined =>
	from( 'core/editor' )?.getEditedPostAttribute( IGNORED );

function store( entries: string[] ): void {
	(
		dispatch( 'core/editor' ) as {
			editPost: ( edits: object ) => void;
		}
	 ).editPost( { [ IGNORED ]: entries.slice( -MOST ) } );
	checkNow();
}

/** Returns what it has told a screen reader. */
export function ignore( item: OpenFinding, where: 'here' | 'post' ): string {
	const [ located ] = locate( [ item ] );
	if ( ! located ) {
		return '';
	}
	const key = ignoreKey( located );
	const isHere = where === 'here' && !! located.subject;
	store( [
		...( ignoredEntries() ?? [] ),
		isHere
			? anchorOf( located, byKey( results.value.all ).get( key ) ?? [] )
			: key,
	] );
	const result = isHere
		? __( 'Ignored here.', 'editor-guidelines' )
		: __( 'Ignored in this post.', 'editor-guidelines' );
	speak( result );
	return result;
}

export function stopIgnoring( entries: string[] ): void {
	store(
		ignoredEntries()?.filter( ( entry ) => ! entries.includes( entry ) ) ??
			[]
	);
	speak( __( 'No longer ignored.', 'editor-guidelines' ) );
}

/** Anchors go with each save of the text. As edits, they would leave the post unsaved again after each pause. */
export function renewAnchorsOnSave(): void {
	saveWithText( IGNORED, ( isEdited, isAutosave ) => {
		const entries = ignoredEntries() ?? [];
		if ( ! isEdited && ! entries.some( isAnchor ) ) {
			return undefined;
		}
		checkNow();
		const { renewed, adopt } = ignoredPlaces.renew( entries );
		// After an autosave the editor keeps its own entries, so that a place that was cut can still be pasted.
		return { value: renewed, onSaved: isAutosave ? undefined : adopt };
	} );
}
