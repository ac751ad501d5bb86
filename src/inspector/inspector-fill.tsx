import { InspectorControls } from '@wordpress/block-editor';
import { hasBlockSupport } from '@wordpress/blocks';
import { Fill } from '@wordpress/components';
import { useSelect } from '@wordpress/data';
import type { ReactNode } from 'react';
import type { Select } from '../store/block-types';

/** For an inspector whose markup we do not know: its first tab, whatever the block. */
export function InspectorFill( {
	clientId,
	children,
}: {
	clientId: string;
	children: ReactNode;
} ) {
	const isDiverted = useSelect(
		( select ) => {
			// By name, since the package's types lack this selector.
			const editor = ( select as Select )( 'core/block-editor' );
			return (
				editor.getBlockEditingMode( clientId ) === 'contentOnly' &&
				[ clientId, ...editor.getBlockParents( clientId ) ].some(
					( id ) =>
						hasBlockSupport(
							editor.getBlockName( id ) ?? '',
							'listView' as never
						)
				)
			);
		},
		[ clientId ]
	);

	// Inside a pattern, core diverts the content controls of lists, buttons and galleries
	// to a popover behind another tab. Filling the slot by its name keeps them in view.
	return isDiverted ? (
		<Fill name="InspectorControlsContent">{ children }</Fill>
	) : (
		<InspectorControls group="content">{ children }</InspectorControls>
	);
}
