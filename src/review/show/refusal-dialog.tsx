import { Button, Modal, TextControl } from '@wordpress/components';
import { useRegistry, useSelect } from '@wordpress/data';
import { useEffect, useRef, useState } from '@wordpress/element';
import { decodeEntities } from '@wordpress/html-entities';
import { __, sprintf } from '@wordpress/i18n';
import type { MouseEvent } from 'react';
import { keepUndoLocal } from '../../components/keep-undo-local';
import { LIMITS } from '../../guidelines/limits';
import { openReader } from '../../components/open-sidebar';
import { store } from '../../store';
import { loadReview } from '../load';
import { dropFailureWhenFixed } from './failure-notice';
import { FindingSummary } from './finding-summary';
import { openPost } from './open-post';
import { dropRepeatedPress } from './press-once';
import { isOpen, publishAnyway } from './publish-anyway';
import { whenPossible } from './when-possible';
import type { Refused } from '../refusal';

const SHOWN = 20;

function outcomeOf( { status, saved }: Refused ): string {
	if ( status === saved || saved === 'publish' ) {
		return __( 'Changes not saved', 'editor-guidelines' );
	}
	return status === 'future'
		? __( 'Not scheduled yet', 'editor-guidelines' )
		: __( 'Not published yet', 'editor-guidelines' );
}

export default function RefusalDialog( {
	onClose,
	...refused
}: Refused & { onClose: () => void } ) {
	const { type, id, message, findings } = refused;
	const registry = useRegistry();
	const canManage = useSelect(
		( select ) => select( store ).getSite().canManage,
		[]
	);
	const [ reason, setReason ] = useState( '' );
	const isPattern = type === 'wp_block';
	const name =
		decodeEntities(
			registry
				.select( 'core' )
				.getEditedEntityRecord( 'postType', type, id ).title
		) || __( '(no title)', 'editor-guidelines' );

	function title(): string {
		if ( isPattern ) {
			return sprintf(
				/* translators: %s: The title of a synced pattern. */
				__( 'Pattern not saved: “%s”', 'editor-guidelines' ),
				name
			);
		}
		return isOpen( registry, id )
			? outcomeOf( refused )
			: sprintf(
					/* translators: 1: What did not happen, such as "Not published yet". 2: The title of a post. */
					__( '%1$s: “%2$s”', 'editor-guidelines' ),
					outcomeOf( refused ),
					name
			  );
	}

	const primary = useRef< HTMLButtonElement >( null );
	useEffect( () => {
		if ( isOpen( registry, id ) ) {
			dropFailureWhenFixed( registry );
		}
		// After the dialog has taken the focus for itself.
		const timer = window.setTimeout(
			() => primary.current?.focus( { preventScroll: true } ),
			50
		);
		return () => window.clearTimeout( timer );
	}, [ registry, id ] );

	async function review( { detail }: MouseEvent ): Promise< void > {
		dropRepeatedPress();
		onClose();
		registry.dispatch( 'core/editor' ).closePublishSidebar();
		if ( ! isOpen( registry, id ) ) {
			openPost( registry, type, id );
		}
		const isFocused = registry
			.select( 'core/preferences' )
			.get( 'core', 'distractionFree' );
		if ( ! isFocused ) {
			openReader();
		}
		const { revealRequired } = await loadReview();
		whenPossible( () => {
			if ( isOpen( registry, id ) ) {
				// A click by keyboard has no count. The server may know of a finding that the editor cannot see.
				revealRequired( registry, detail ? 'click' : 'keyboard' ).then(
					( isFound ) => isFound || openReader()
				);
			}
			return isOpen( registry, id );
		} );
	}

	return (
		<Modal
			title={ title() }
			size="medium"
			onRequestClose={ onClose }
			onKeyDown={ keepUndoLocal }
		>
			<div className="editor-guidelines-stack">
				<p className="editor-guidelines-plain">
					{ isPattern &&
						__(
							'A synced pattern goes live wherever it is placed.',
							'editor-guidelines'
						) + ' ' }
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
				<div className="editor-guidelines-actions is-at-end is-sticky">
					{ canManage && (
						<Button
							__next40pxDefaultSize
							variant="secondary"
							accessibleWhenDisabled
							disabled={ ! reason.trim() }
							onClick={ () => {
								onClose();
								publishAnyway( registry, refused, reason );
							} }
						>
							{ __( 'Publish anyway', 'editor-guidelines' ) }
						</Button>
					) }
					<Button
						__next40pxDefaultSize
						ref={ primary }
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
