import { Notice } from '@wordpress/components';
import { useEffect, useRef } from '@wordpress/element';
import { __ } from '@wordpress/i18n';
import type { Clash, Side } from '../../store/admin/types';
import { ActionButton } from '../controls/action-button';
import { ClashSide } from './clashes';

interface Props {
	clashes: Clash[];
	isBusy: boolean;
	/** Whether the screen changes more than one entry. */
	namesEntries: boolean;
	onChoose: ( side: Side ) => void;
	onDiscard: () => void;
}

function explanation( open: Clash[] ): string {
	if ( ! open.length ) {
		return __(
			'Someone else has drafted a change to the same part.',
			'editor-guidelines'
		);
	}
	return open.every( ( { theirs } ) => ! theirs )
		? __(
				'Someone else removed this while you were editing.',
				'editor-guidelines'
		  )
		: __(
				'Someone else changed the same part. Choose a version of it, or combine them above and keep yours. All other changes are kept either way.',
				'editor-guidelines'
		  );
}

export function Conflict( {
	clashes,
	isBusy,
	namesEntries,
	onChoose,
	onDiscard,
}: Props ) {
	const ref = useRef< HTMLDivElement >( null );
	useEffect( () => ref.current?.focus(), [ clashes ] );
	const open = clashes.filter( ( clash ) => ! clash.stays_drafted );
	const drafted = clashes.filter( ( clash ) => clash.stays_drafted );
	const side = ( title: string, shown: Clash[], which: Side ) => (
		<ClashSide
			title={ title }
			clashes={ shown }
			side={ which }
			namesEntries={ namesEntries }
		/>
	);

	return (
		<div
			className="editor-guidelines-stack"
			ref={ ref }
			tabIndex={ -1 }
			role="group"
			aria-label={ __( 'Choose a version', 'editor-guidelines' ) }
		>
			<Notice status="warning" isDismissible={ false }>
				{ explanation( open ) }
			</Notice>
			{ side(
				__( 'Their version', 'editor-guidelines' ),
				open,
				'theirs'
			) }
			{ side(
				__( 'Their draft', 'editor-guidelines' ),
				drafted,
				'theirs'
			) }
			{ side(
				__( 'Your version', 'editor-guidelines' ),
				clashes,
				'mine'
			) }
			{ drafted.length > 0 && (
				<p className="editor-guidelines-hint">
					{ __(
						'Their draft stays in the draft, whichever you choose.',
						'editor-guidelines'
					) }
				</p>
			) }
			<div className="editor-guidelines-actions">
				<ActionButton
					variant="primary"
					isBusy={ isBusy }
					onClick={ () => onChoose( 'mine' ) }
				>
					{ __( 'Keep mine', 'editor-guidelines' ) }
				</ActionButton>
				{ open.length > 0 && (
					<ActionButton
						disabled={ isBusy }
						onClick={ () => onChoose( 'theirs' ) }
					>
						{ __( 'Use theirs', 'editor-guidelines' ) }
					</ActionButton>
				) }
				<ActionButton
					variant="tertiary"
					disabled={ isBusy }
					onClick={ onDiscard }
				>
					{ __( 'Discard changes', 'editor-guidelines' ) }
				</ActionButton>
			</div>
		</div>
	);
}
