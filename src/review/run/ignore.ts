import { speak } from '@wordpress/a11y';
import { dispatch, select } from '@wordpress/data';
import { __ } from '@wordpress/i18n';
import { ignoreKey } from '../../checks/finding';
import type { Located } from '../../checks/finding';
import { anchorOf, byKey, isAnchor } from '../../checks/ignored';
import type { Select } from '../../store/block-types';
import { saveWithText } from '../../store/save-with-text';
import type { OpenFinding } from '../../store/types';
import { actOn } from './act';
import { IGNORED } from './editor-post';
import { renew } from './ignored-places';
import { live } from './live';
import { whenChecked } from './live-check';

/** As many as the server stores. */
const MOST = 2000;

/** In milliseconds. After that a save goes ahead with the entries as they are. */
const LONGEST_WAIT = 10_000;

/** Undefined for patterns and templates, which have nowhere to store them. */
export const ignoredEntries = ( from: Select = select ): string[] | undefined =>
	from( 'core/editor' )?.getEditedPostAttribute( IGNORED );

function store( entries: string[] ): void {
	(
		dispatch( 'core/editor' ) as {
			editPost: ( edits: object ) => void;
		}
	 ).editPost( { [ IGNORED ]: entries.slice( -MOST ) } );
}

function add( located: Located, where: 'here' | 'post' ): string {
	const key = ignoreKey( located );
	const isHere = where === 'here' && !! located.subject;
	store( [
		...( ignoredEntries() ?? [] ),
		isHere
			? anchorOf( located, byKey( live.state.all ).get( key ) ?? [] )
			: key,
	] );
	const result = isHere
		? __( 'Ignored here.', 'editor-guidelines' )
		: __( 'Ignored in this post.', 'editor-guidelines' );
	speak( result );
	return result;
}

/** Gives what it has told a screen reader. */
export const ignore = ( item: OpenFinding, where: 'here' | 'post' ) =>
	actOn( [ item ], ( [ located ] ) =>
		located ? add( located, where ) : ''
	);

export async function stopIgnoring( entries: string[] ): Promise< void > {
	store(
		ignoredEntries()?.filter( ( entry ) => ! entries.includes( entry ) ) ??
			[]
	);
	await whenChecked( () =>
		speak( __( 'No longer ignored.', 'editor-guidelines' ) )
	);
}

/** Anchors go with each save of the text. As edits, they would leave the post unsaved again after each pause. */
export function renewAnchorsOnSave(): void {
	saveWithText( IGNORED, async ( isEdited, isAutosave ) => {
		const entries = ignoredEntries() ?? [];
		if ( ! entries.some( isAnchor ) ) {
			return isEdited ? { value: entries } : undefined;
		}
		const { renewed = entries, places } =
			( await Promise.race( [
				whenChecked( () => renew( live.state.followed, entries ) ),
				new Promise< undefined >( ( resolve ) =>
					window.setTimeout( resolve, LONGEST_WAIT )
				),
			] ) ) ?? {};
		// After an autosave the editor keeps its own entries, so that a place that was cut can still be pasted.
		const onSaved = () =>
			places &&
			! isAutosave &&
			live.dispatch( { type: 'SAVED', places } );
		// With no results to go by, the server follows the places better than the old anchors would.
		return places || isEdited ? { value: renewed, onSaved } : undefined;
	} );
}
