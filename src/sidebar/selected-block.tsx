import { store as blockEditorStore } from '@wordpress/block-editor';
import { useSelect } from '@wordpress/data';
import { __ } from '@wordpress/i18n';
import { AppliedGuidelines } from '../inspector/applied-guidelines';
import { useBlockGuidelines } from '../inspector/use-block-guidelines';
import { store } from '../store';

function ForBlock( { clientId }: { clientId: string } ) {
	const guidelines = useBlockGuidelines( clientId );
	return (
		<>
			{ ! guidelines.applied.length && (
				<p className="editor-guidelines-hint">
					{ __(
						'This block has no guideline of its own.',
						'editor-guidelines'
					) }
				</p>
			) }
			<AppliedGuidelines { ...guidelines } />
		</>
	);
}

export function SelectedBlock() {
	const { clientId, isMixed } = useSelect( ( select ) => {
		const { getSelectedBlockClientIds, getBlockName } =
			select( blockEditorStore );
		const { getGuidelinesForBlock } = select( store );
		const [ first, ...others ]: string[] = getSelectedBlockClientIds();
		return {
			clientId: first,
			isMixed: others.some(
				( id ) =>
					getBlockName( id ) !== getBlockName( first ) ||
					getGuidelinesForBlock( id ) !==
						getGuidelinesForBlock( first )
			),
		};
	}, [] );

	if ( clientId && ! isMixed ) {
		return <ForBlock clientId={ clientId } />;
	}
	return (
		<p className="editor-guidelines-hint">
			{ isMixed
				? __(
						'Select a single block to see its guideline.',
						'editor-guidelines'
				  )
				: __(
						'Select a block to see its guideline.',
						'editor-guidelines'
				  ) }
		</p>
	);
}
