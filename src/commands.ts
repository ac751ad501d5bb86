import { useCommands } from '@wordpress/commands';
import { useRegistry, useSelect } from '@wordpress/data';
import { useEffect, useMemo } from '@wordpress/element';
import { __ } from '@wordpress/i18n';
import { useShortcut } from '@wordpress/keyboard-shortcuts';
import { review } from './review/load';
import { copyContext } from './sidebar/copy-context';
import { guidelinesIcon as icon } from './components/icon';
import { openEntry, openReader } from './components/open-sidebar';
import { store } from './store';
import type { Select } from './store/block-types';

const OPEN = 'editor-guidelines/open';

/** The commands of the palette, and the keyboard shortcut. */
export function Commands() {
	const registry = useRegistry();
	const { editable, hasFindings } = useSelect( ( select ) => {
		const ours = select( store );
		const blocks = ( select as Select )( 'core/block-editor' );
		const name =
			ours.getSite().canManage &&
			blocks.getBlockName( blocks.getSelectedBlockClientId() );
		return {
			editable: name && ours.isContentBlock( name ) && name,
			hasFindings: ours.getOpenFindings().length > 0,
		};
	}, [] );

	useCommands(
		useMemo( () => {
			const command = (
				name: string,
				label: string,
				run: () => void,
				disabled = false
			) => ( {
				name: `editor-guidelines/${ name }`,
				label,
				icon,
				disabled,
				callback( { close }: { close: () => void } ) {
					close();
					run();
				},
			} );
			return [
				command(
					'open',
					__( 'Open guidelines', 'editor-guidelines' ),
					openReader
				),
				command(
					'edit-rule',
					__( 'Edit this block’s guideline', 'editor-guidelines' ),
					() => openEntry( editable ),
					! editable
				),
				command(
					'next-finding',
					__( 'Go to the next finding', 'editor-guidelines' ),
					() => review?.revealNext( registry ),
					! hasFindings
				),
				command(
					'copy-context',
					__( 'Copy guidelines for AI', 'editor-guidelines' ),
					copyContext
				),
			];
		}, [ editable, hasFindings, registry ] )
	);

	useEffect( () => {
		registry.dispatch( 'core/keyboard-shortcuts' ).registerShortcut( {
			name: OPEN,
			category: 'global',
			description: __( 'Open guidelines', 'editor-guidelines' ),
			keyCombination: { modifier: 'access', character: 'g' },
		} );
	}, [ registry ] );
	useShortcut( OPEN, ( event ) => {
		event.preventDefault();
		openReader();
	} );
	return null;
}
