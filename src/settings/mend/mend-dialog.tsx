import { Modal, ProgressBar } from '@wordpress/components';
import { useFocusOnMount } from '@wordpress/compose';
import { __, sprintf } from '@wordpress/i18n';
import { ActionButton } from '../../manage/controls/action-button';
import { ErrorNotice } from '../../manage/controls/error-notice';
import { ChooseChanges } from './choose-changes';
import { SkippedPosts } from './skipped-posts';
import { useMending } from './use-mending';
import './mend.scss';

/** Previews the fixes of one rule or term across the site, and makes those that are left ticked. */
export function MendDialog( {
	rule,
	onClose,
}: {
	rule: { id: string; label: string };
	onClose: () => void;
} ) {
	const { mending, isBusy, error, apply, stop } = useMending( rule.id );
	const focus = useFocusOnMount( true );
	const done = mending ? mending.posts + mending.skipped.length : 0;
	return (
		<Modal
			title={ sprintf(
				/* translators: %s: The name of a rule, or a term. */
				__( 'Mend: %s', 'editor-guidelines' ),
				rule.label
			) }
			size="large"
			shouldCloseOnClickOutside={ false }
			shouldCloseOnEsc={ ! isBusy }
			isDismissible={ ! isBusy }
			onRequestClose={ onClose }
		>
			{ mending ? (
				<div
					ref={ focus }
					tabIndex={ -1 }
					className="editor-guidelines-stack"
				>
					<p className="editor-guidelines-plain" role="status">
						{ sprintf(
							/* translators: 1: A number of changes. 2: A number of posts. */
							__(
								'Changes made: %1$d. Posts mended: %2$d.',
								'editor-guidelines'
							),
							mending.changes,
							mending.posts
						) }{ ' ' }
						{ mending.waiting.length > 0 &&
							sprintf(
								/* translators: %d: A number of posts. */
								__( 'Posts to go: %d.', 'editor-guidelines' ),
								mending.waiting.length
							) }
					</p>
					{ isBusy && (
						<ProgressBar
							className="editor-guidelines-mend__progress"
							value={
								( 100 * done ) /
								( done + mending.waiting.length )
							}
						/>
					) }
					{ ! isBusy && mending.posts > 0 && (
						<p className="editor-guidelines-hint">
							{ __(
								'You can undo this under “Recently mended”.',
								'editor-guidelines'
							) }
						</p>
					) }
					<ErrorNotice message={ error } />
					<SkippedPosts posts={ mending.skipped } />
					<div className="editor-guidelines-actions is-at-end">
						{ ! isBusy && mending.waiting.length > 0 && (
							<ActionButton
								onClick={ () => apply( mending.waiting ) }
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
								: __( 'Done', 'editor-guidelines' ) }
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
