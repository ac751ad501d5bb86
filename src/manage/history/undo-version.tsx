import { Modal } from '@wordpress/components';
import { useDispatch, useSelect } from '@wordpress/data';
import { useState } from '@wordpress/element';
import { __ } from '@wordpress/i18n';
import { adminStore } from '../../store/admin';
import type { Clash, RequestError, Side } from '../../store/admin/types';
import { announce } from '../announce';
import { ActionButton } from '../controls/action-button';
import { ErrorNotice } from '../controls/error-notice';
import { ClashSide } from '../entry/clashes';
import { useRequest } from '../use-request';

/** Asks before undoing a version, and again if later ones changed the same parts. */
export function UndoVersion( {
	revision,
	onClose,
}: {
	revision: number;
	onClose: () => void;
} ) {
	const { undoVersion } = useDispatch( adminStore );
	const { getLoaded } = useSelect( adminStore );
	const { isBusy, error, run } = useRequest();
	const [ clashes, setClashes ] = useState< Clash[] >( [] );

	const undo = ( side: Side ) =>
		run( async () => {
			const before = getLoaded().base.base_version;
			try {
				await undoVersion(
					revision,
					Object.fromEntries(
						clashes.map( ( { key } ) => [ key, side ] )
					)
				);
			} catch ( failure ) {
				const found = ( failure as RequestError ).data?.clashes;
				if ( ! found ) {
					throw failure;
				}
				setClashes( found );
				return;
			}
			announce(
				getLoaded().base.base_version === before
					? __( 'Nothing was changed.', 'editor-guidelines' )
					: __( 'Restored.', 'editor-guidelines' )
			);
			onClose();
		} );

	const hasClashes = clashes.length > 0;
	return (
		<Modal
			title={ __( 'Undo this version’s changes?', 'editor-guidelines' ) }
			size="medium"
			onRequestClose={ onClose }
		>
			<div className="editor-guidelines-stack">
				<p className="editor-guidelines-plain" aria-live="polite">
					{ hasClashes
						? __(
								'A later version changed these parts again. Choose what becomes of them. The rest is undone either way.',
								'editor-guidelines'
						  )
						: __(
								'What it changed is taken back, and what later versions changed stays. This adds a new version.',
								'editor-guidelines'
						  ) }
				</p>
				<ClashSide
					title={ __( 'Now', 'editor-guidelines' ) }
					clashes={ clashes }
					side="theirs"
					namesEntries
				/>
				<ClashSide
					title={ __( 'Before this version', 'editor-guidelines' ) }
					clashes={ clashes }
					side="mine"
					namesEntries
				/>
				<ErrorNotice message={ error } />
				<div className="editor-guidelines-actions is-at-end">
					<ActionButton variant="tertiary" onClick={ onClose }>
						{ __( 'Cancel', 'editor-guidelines' ) }
					</ActionButton>
					{ hasClashes && (
						<ActionButton
							disabled={ isBusy }
							onClick={ () => undo( 'mine' ) }
						>
							{ __( 'Undo these too', 'editor-guidelines' ) }
						</ActionButton>
					) }
					<ActionButton
						variant="primary"
						isBusy={ isBusy }
						onClick={ () => undo( 'theirs' ) }
					>
						{ hasClashes
							? __( 'Keep these', 'editor-guidelines' )
							: __( 'Undo', 'editor-guidelines' ) }
					</ActionButton>
				</div>
			</div>
		</Modal>
	);
}
