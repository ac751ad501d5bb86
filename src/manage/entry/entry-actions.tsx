import { useDispatch, useSelect } from '@wordpress/data';
import { useState } from '@wordpress/element';
import { __, sprintf } from '@wordpress/i18n';
import { saysSomething } from '../../guidelines/entries';
import { store } from '../../store';
import { adminStore } from '../../store/admin';
import { useEdits, useLoaded } from '../../store/admin/hooks';
import type { Side, Target } from '../../store/admin/types';
import { useSite } from '../../store/use-site';
import { ActionButton } from '../controls/action-button';
import { Confirm } from '../controls/confirm';
import { ErrorNotice } from '../controls/error-notice';
import { announce } from '../announce';
import { useRequest } from '../use-request';
import { Conflict } from './conflict';

interface Props {
	id: string;
	/** Further entries that the screen has changed, which are saved with it. */
	others?: string[];
	title: string;
	/** Why the entry cannot be saved as it is. */
	fault?: string;
	/** False where the screen shows only part of the entry. */
	isRemovable?: boolean;
}

export function EntryActions( {
	id,
	others = [],
	title,
	fault,
	isRemovable = true,
}: Props ) {
	const loaded = useLoaded();
	const edits = useEdits();
	const isRegistered = Object.hasOwn( useSite().categories, id );
	const { getEdits } = useSelect( adminStore );
	const { getRoutes } = useSelect( store );
	const { saveEntries, settle, discardEdit, removeEntry } =
		useDispatch( adminStore );
	const { closeScreen } = useDispatch( store );
	const { isBusy, error, run } = useRequest();
	const [ isRemoving, setRemoving ] = useState( false );

	const ids = [ ...new Set( [ id, ...others ] ) ];
	const isEdited = ids.some( ( one ) => edits.has( one ) );
	const conflict = edits.get( id )?.conflict;
	const existing = loaded.drafted.get( id );
	const isLive = ! loaded.id || loaded.status === 'publish';

	function finish( target: Target, message: string ): void {
		announce(
			target === 'draft'
				? __( 'Saved to the draft.', 'editor-guidelines' )
				: message
		);
		// By now the person may have typed more, or gone to another screen.
		if (
			! ids.some( ( one ) => getEdits().has( one ) ) &&
			getRoutes().at( -1 )?.id === id
		) {
			closeScreen();
		}
	}
	const save = (
		target: Target,
		saving = () => saveEntries( ids, target, { isWhole: isRemovable } ),
		message: string = isLive
			? __( 'Guideline published.', 'editor-guidelines' )
			: __( 'Guideline saved.', 'editor-guidelines' )
	) =>
		run( async () => {
			if ( fault ) {
				throw new Error( fault );
			}
			if ( await saving() ) {
				finish( target, message );
			}
		} );
	async function remove(
		target: Target,
		removing = () => removeEntry( id, target )
	): Promise< void > {
		if ( await removing() ) {
			finish( target, __( 'Guideline removed.', 'editor-guidelines' ) );
		}
	}
	function discard(): void {
		ids.forEach( ( one ) => discardEdit( one ) );
		announce( __( 'Your changes were discarded.', 'editor-guidelines' ) );
		closeScreen();
	}

	function choose( side: Side ): void {
		if ( ! conflict ) {
			return;
		}
		const { target, options } = conflict;
		if ( ! options.isRemoval ) {
			save(
				target,
				() => settle( id, side ),
				side === 'theirs'
					? __( 'Their version was kept.', 'editor-guidelines' )
					: undefined
			);
		} else if ( side === 'theirs' ) {
			discard();
		} else {
			run( () => remove( target, () => settle( id, side ) ) );
		}
	}

	const isDrafted = loaded.changes.includes( id );
	const isOwnDraft = loaded.own.includes( id );
	return (
		<div
			className={ `editor-guidelines-section has-divider${
				conflict ? '' : ' is-sticky'
			}` }
		>
			<ErrorNotice message={ error } />
			{ conflict ? (
				<Conflict
					clashes={ conflict.clashes }
					namesEntries={ conflict.ids.length > 1 }
					isBusy={ isBusy }
					onChoose={ choose }
					onDiscard={ discard }
				/>
			) : (
				<div className="editor-guidelines-actions">
					<ActionButton
						variant="primary"
						isBusy={ isBusy }
						disabled={
							! isEdited &&
							! (
								existing &&
								isDrafted &&
								( isRemovable || isOwnDraft )
							)
						}
						onClick={ () => save( 'publish' ) }
					>
						{ isLive
							? __( 'Publish now', 'editor-guidelines' )
							: __( 'Save', 'editor-guidelines' ) }
					</ActionButton>
					{ isLive && (
						<ActionButton
							disabled={ ! isEdited || isBusy }
							onClick={ () => save( 'draft' ) }
						>
							{ __( 'Save as draft', 'editor-guidelines' ) }
						</ActionButton>
					) }
					{ isEdited && (
						<ActionButton
							variant="tertiary"
							disabled={ isBusy }
							onClick={ discard }
						>
							{ __( 'Discard changes', 'editor-guidelines' ) }
						</ActionButton>
					) }
					{ isRemovable &&
						existing &&
						( ! isRegistered || saysSomething( existing ) ) && (
							<ActionButton
								variant="tertiary"
								isDestructive
								onClick={ () => setRemoving( true ) }
							>
								{ __( 'Remove', 'editor-guidelines' ) }
							</ActionButton>
						) }
				</div>
			) }
			{ isRemoving && (
				<Confirm
					title={ sprintf(
						/* translators: %s: The name of a block or a category. */
						__(
							'Remove the guideline for %s?',
							'editor-guidelines'
						),
						title
					) }
					text={
						isDrafted
							? __(
									'Its text and its checks will no longer apply. What was published can be restored from History, but not what is only in the draft.',
									'editor-guidelines'
							  )
							: __(
									'Its text and its checks will no longer apply. What was published can be restored from History.',
									'editor-guidelines'
							  )
					}
					isDestructive
					label={ __( 'Remove now', 'editor-guidelines' ) }
					action={ () => remove( 'publish' ) }
					alternative={ {
						label: __( 'Remove in the draft', 'editor-guidelines' ),
						action: () => remove( 'draft' ),
					} }
					onClose={ () => setRemoving( false ) }
				/>
			) }
		</div>
	);
}
