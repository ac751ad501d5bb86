import { speak } from '@wordpress/a11y';
import { dispatch, select } from '@wordpress/data';
import { addFilter } from '@wordpress/hooks';
import { __ } from '@wordpress/i18n';
import { ignoreKey } from '../../checks/finding';
import { anchorOf, byKey } from '../../checks/ignored';
import type { Select } from '../../store/block-types';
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

function store( entries: string[], options?: object ): void {
	(
		dispatch( 'core/editor' ) as {
			editPost: ( edits: object, how?: object ) => void;
		}
	 ).editPost( { [ IGNORED ]: entries.slice( -MOST ) }, options );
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

/** Only as the post is saved, or the pause after the last key would leave it unsaved again. */
export function renewAnchorsOnSave(): void {
	addFilter(
		'editor.preSavePost',
		'editor-guidelines/ignored',
		( edits: object, options?: { isAutosave?: boolean } ) => {
			const entries = ignoredEntries();
			if ( options?.isAutosave || ! entries?.length ) {
				return edits;
			}
			checkNow();
			const renewed = entries.flatMap( ( entry ) =>
				ignoredPlaces.renew( entry )
			);
			if ( entries.every( ( entry, at ) => entry === renewed[ at ] ) ) {
				return edits;
			}
			store( renewed, { undoIgnore: true } );
			return { ...edits, [ IGNORED ]: ignoredEntries() };
		}
	);
}
