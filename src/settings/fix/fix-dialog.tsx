import { Modal, ProgressBar } from '@wordpress/components';
import { useFocusOnMount } from '@wordpress/compose';
import { __, sprintf } from '@wordpress/i18n';
import { ActionButton } from '../../manage/controls/action-button';
import { ErrorNotice } from '../../manage/controls/error-notice';
import { ChooseChanges } from './choose-changes';
import { SkippedPosts } from './skipped-posts';
import { useRun } from './use-run';
import './fix.scss';

/** Previews the fixes of one rule or term across the site, and makes those that are left selected. */
export function FixDialog( {
	rule,
	onClose,
}: {
	rule: { id: string; label: string };
	onClose: () => void;
} ) {
	const { progress, isBusy, error, apply, stop } = useRun( rule.id );
	const focus = useFocusOnMount( true );
	const done = progress ? progress.posts + progress.skipped.length : 0;
	const close = progress?.waiting.length
		? __( 'Close', 'editor-guidelines' )
		: __( 'Done', 'editor-guidelines' );
	return (
		<Modal
			title={ sprintf(
				/* translators: %s: The name of a rule, or a term. */
				__( 'Fix: %s', 'editor-guidelines' ),
				rule.label
			) }
			size="large"
			shouldCloseOnClickOutside={ false }
			shouldCloseOnEsc={ ! isBusy }
			isDismissible={ ! isBusy }
			onRequestClose={ onClose }
		>
			{ progress ? (
				<div
					ref={ focus }
					tabIndex={ -1 }
					className="editor-guidelines-stack"
				>
					<p className="editor-guidelines-plain" role="status">
						{ sprintf(
							/* translators: 1: A number of changes. 2: A number of posts. */
							__(
								'Changes made: %1$d. Posts fixed: %2$d.',
								'editor-guidelines'
							),
							progress.changes,
							progress.posts
						) }{ ' ' }
						{ progress.waiting.length > 0 &&
							sprintf(
								/* translators: %d: A number of posts. */
								__( 'Posts to go: %d.', 'editor-guidelines' ),
								progress.waiting.length
							) }
					</p>
					{ isBusy && (
						<ProgressBar
							className="editor-guidelines-fix__progress"
							value={
								( 100 * done ) /
								( done + progress.waiting.length )
							}
						/>
					) }
					{ ! isBusy && progress.posts > 0 && (
						<p className="editor-guidelines-hint">
							{ __(
								'You can undo this under “Recent fixes”.',
								'editor-guidelines'
							) }
						</p>
					) }
					<ErrorNotice message={ error } />
					<SkippedPosts posts={ progress.skipped } />
					<div className="editor-guidelines-actions is-at-end">
						{ ! isBusy && progress.waiting.length > 0 && (
							<ActionButton
								onClick={ () =>
									apply(
										progress.waiting,
										progress.updateModified
									)
								}
							>
								{ __( 'Continue', 'editor-guidelines' ) }
							</ActionButton>
						) }
						<ActionButton
							variant={ isBusy ? 'secondary' : 'primary' }
							onClick={ isBusy ? stop : onClose }
						>
							{ isBusy
								? __( 'Stop', 'editor-guidelines' )
								: close }
						</ActionButton>
					</div>
				</div>
			) : (
				<ChooseChanges
					rule={ rule.id }
					onApply={ apply }
					onCancel={ onClose }
				/>
			) }
		</Modal>
	);
}
