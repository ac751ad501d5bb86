import { Button, Modal, TextControl } from '@wordpress/components';
import { useRegistry, useSelect } from '@wordpress/data';
import { useState } from '@wordpress/element';
import { addFilter, removeFilter } from '@wordpress/hooks';
import { __ } from '@wordpress/i18n';
import { keepUndoLocal } from '../components/keep-undo-local';
import { LIMITS } from '../guidelines/limits';
import { openReader } from '../components/open-sidebar';
import { store } from '../store';
import { FindingSummary } from './finding-summary';
import type { Refused } from './refusal';

const SHOWN = 20;

export default function RefusalDialog( {
	message,
	findings,
	status,
	onClose,
}: Refused & { onClose: () => void } ) {
	const registry = useRegistry();
	const canManage = useSelect(
		( select ) => select( store ).getSite().canManage,
		[]
	);
	const [ reason, setReason ] = useState( '' );
	const editor = registry.dispatch( 'core/editor' );

	async function publishAnyway(): Promise< void > {
		onClose();
		// Sent with this one save, and never kept among the post's edits.
		addFilter(
			'editor.preSavePost',
			'editor-guidelines/override',
			( edits: object ) => ( {
				...edits,
				editor_guidelines_override: reason,
			} )
		);
		editor.editPost( { status }, { undoIgnore: true } );
		await editor
			.savePost()
			.finally( () =>
				removeFilter(
					'editor.preSavePost',
					'editor-guidelines/override'
				)
			);
	}

	function review(): void {
		onClose();
		editor.closePublishSidebar();
		openReader();
	}

	return (
		<Modal
			title={ __( 'Not published yet', 'editor-guidelines' ) }
			size="medium"
			onRequestClose={ onClose }
			onKeyDown={ keepUndoLocal }
		>
			<div className="editor-guidelines-stack">
				<p className="editor-guidelines-plain">
					{ findings.length
						? __(
								'These required guidelines have to be met first. Your writing is still here.',
								'editor-guidelines'
						  )
						: message }
				</p>
				<ul className="editor-guidelines-findings">
					{ findings.slice( 0, SHOWN ).map( ( finding, key ) => (
						<li key={ key } className="editor-guidelines-finding">
							<FindingSummary finding={ finding } />
						</li>
					) ) }
				</ul>
				{ canManage && (
					<TextControl
						__next40pxDefaultSize
						label={ __(
							'Reason to publish anyway',
							'editor-guidelines'
						) }
						help={ __(
							'It is recorded with your name.',
							'editor-guidelines'
						) }
						maxLength={ LIMITS.note }
						value={ reason }
						onChange={ setReason }
					/>
				) }
				<div className="editor-guidelines-actions is-at-end">
					{ canManage && (
						<Button
							__next40pxDefaultSize
							variant="secondary"
							accessibleWhenDisabled
							disabled={ ! reason.trim() }
							onClick={ publishAnyway }
						>
							{ __( 'Publish anyway', 'editor-guidelines' ) }
						</Button>
					) }
					<Button
						__next40pxDefaultSize
						variant="primary"
						onClick={ review }
					>
						{ __( 'Review findings', 'editor-guidelines' ) }
					</Button>
				</div>
			</div>
		</Modal>
	);
}
