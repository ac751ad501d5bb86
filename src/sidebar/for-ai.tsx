import { Button, PanelBody, TextareaControl } from '@wordpress/components';
import { useRegistry, useSelect } from '@wordpress/data';
import { __ } from '@wordpress/i18n';
import { LIMITS, countCharacters } from '../guidelines/limits';
import { BRIEF } from '../store/context-selector';
import type { Select } from '../store/block-types';
import { copyContext } from './copy-context';

export function BriefPanel() {
	const registry = useRegistry();
	const brief: string | undefined = useSelect(
		( select ) =>
			( select as Select )( 'core/editor' ).getEditedPostAttribute(
				BRIEF
			),
		[]
	);
	// Patterns and templates have none.
	return (
		brief !== undefined && (
			<PanelBody
				title={ __( 'Brief for this post', 'editor-guidelines' ) }
			>
				<TextareaControl
					label={ __(
						'Audience, angle and exceptions',
						'editor-guidelines'
					) }
					help={
						countCharacters( brief ) > LIMITS.guideline
							? __(
									'This is over 5,000 characters. Shorten it, or the post cannot be saved.',
									'editor-guidelines'
							  )
							: __(
									'Saved with the post, and given to AI tools.',
									'editor-guidelines'
							  )
					}
					dir="auto"
					rows={ 3 }
					value={ brief }
					onChange={ ( text ) =>
						registry
							.dispatch( 'core/editor' )
							.editPost( { [ BRIEF ]: text } )
					}
				/>
			</PanelBody>
		)
	);
}

export function CopyForAi() {
	return (
		<div className="editor-guidelines-section has-divider">
			<Button
				__next40pxDefaultSize
				className="editor-guidelines-wide"
				variant="secondary"
				onClick={ copyContext }
			>
				{ __( 'Copy for AI', 'editor-guidelines' ) }
			</Button>
		</div>
	);
}
