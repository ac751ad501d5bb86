import { Button } from '@wordpress/components';
import { useDispatch } from '@wordpress/data';
import { useCallback, useState } from '@wordpress/element';
import { __, sprintf } from '@wordpress/i18n';
import { adminStore } from '../../store/admin';
import { fetchRevisionEntries } from '../../store/admin/history';
import { useLoaded } from '../../store/admin/hooks';
import type { Revision } from '../../store/admin/types';
import { ActionButton } from '../controls/action-button';
import { Confirm } from '../controls/confirm';
import { EntryDiff, compareEntries } from '../diff/entry-diff';
import { announce } from '../announce';
import { Pending } from '../controls/pending';
import { useFetched } from '../use-fetched';
import { useTitles } from '../use-titles';
import { UndoVersion } from './undo-version';

/** What a version changed, and the ways to go back to it. */
export function VersionChanges( { revision }: { revision: Revision } ) {
	const { id: documentId, saved } = useLoaded();
	const { restore } = useDispatch( adminStore );
	const titleOf = useTitles();
	const [ againstNow, setAgainstNow ] = useState( false );
	const [ restoring, setRestoring ] = useState< { entries?: string[] } >();
	const [ isUndoing, setUndoing ] = useState( false );
	const { data, error, reload } = useFetched(
		useCallback(
			() =>
				Promise.all( [
					fetchRevisionEntries( documentId, revision.previous ),
					fetchRevisionEntries( documentId, revision.id ),
				] ),
			[ documentId, revision.previous, revision.id ]
		)
	);
	if ( ! data ) {
		return <Pending error={ error } reload={ reload } />;
	}

	const [ earlier, entries ] = data;
	const before = againstNow ? saved : earlier;
	const differs = ( id: string, from = before ): boolean =>
		compareEntries( id, from.get( id ), entries.get( id ) ).length > 0;
	const ids = [
		...new Set( [ ...entries.keys(), ...before.keys() ] ),
	].filter( ( id ) => differs( id ) );

	return (
		<div className="editor-guidelines-stack">
			<Button
				className="editor-guidelines-link"
				variant="link"
				onClick={ () => setAgainstNow( ! againstNow ) }
			>
				{ againstNow
					? __(
							'Show what this version changed',
							'editor-guidelines'
					  )
					: __(
							'Show what restoring it would change',
							'editor-guidelines'
					  ) }
			</Button>
			{ ! ids.length && (
				<p className="editor-guidelines-hint">
					{ __( 'No entry differs.', 'editor-guidelines' ) }
				</p>
			) }
			{ ids.map( ( id ) => (
				<EntryDiff
					key={ id }
					id={ id }
					title={ titleOf(
						id,
						entries.get( id ) ?? before.get( id )
					) }
					before={ before.get( id ) }
					after={ entries.get( id ) }
					action={
						<Button
							variant="link"
							accessibleWhenDisabled
							disabled={ ! differs( id, saved ) }
							onClick={ () =>
								setRestoring( { entries: [ id ] } )
							}
						>
							{ __( 'Restore', 'editor-guidelines' ) }
						</Button>
					}
				/>
			) ) }
			<div className="editor-guidelines-actions">
				<ActionButton onClick={ () => setRestoring( {} ) }>
					{ __( 'Restore this version', 'editor-guidelines' ) }
				</ActionButton>
				{ revision.changes.length > 0 && (
					<ActionButton
						variant="tertiary"
						onClick={ () => setUndoing( true ) }
					>
						{ __( 'Undo its changes', 'editor-guidelines' ) }
					</ActionButton>
				) }
			</div>
			{ isUndoing && (
				<UndoVersion
					revision={ revision.id }
					onClose={ () => setUndoing( false ) }
				/>
			) }
			{ restoring && (
				<Confirm
					title={ sprintf(
						/* translators: 1: The name of a block or a category, or "everything". 2: A version number. */
						__(
							'Restore %1$s from version %2$d?',
							'editor-guidelines'
						),
						restoring.entries
							? titleOf( restoring.entries[ 0 ] )
							: __( 'everything', 'editor-guidelines' ),
						revision.version
					) }
					text={ __(
						'This adds a new version. All earlier ones stay in History.',
						'editor-guidelines'
					) }
					label={ __( 'Restore', 'editor-guidelines' ) }
					action={ async () => {
						await restore( revision.id, restoring.entries );
						announce( __( 'Restored.', 'editor-guidelines' ) );
					} }
					onClose={ () => setRestoring( undefined ) }
				/>
			) }
		</div>
	);
}
