import { PanelBody, TextareaControl } from '@wordpress/components';
import { useRegistry, useSelect } from '@wordpress/data';
import { useState } from '@wordpress/element';
import { __ } from '@wordpress/i18n';
import { LIMITS, countCharacters } from '../guidelines/limits';
import { BRIEF } from '../store/context-selector';
import type { Select } from '../store/block-types';

// A text that is too long stays out of the post's edits, where it would stop even a draft from saving.
let kept: { post?: unknown; brief?: string; text?: string } = {};

export function BriefPanel() {
	const registry = useRegistry();
	const { post, brief } = useSelect( ( select ) => {
		const editor = ( select as Select )( 'core/editor' );
		return {
			post: editor.getCurrentPostId(),
			brief: editor.getEditedPostAttribute( BRIEF ) as string | undefined,
		};
	}, [] );
	const [ typed, setTyped ] = useState( kept );
	const overflow =
		typed.post === post && typed.brief === brief ? typed.text : undefined;

	function change( text: string ): void {
		const fits = countCharacters( text ) <= LIMITS.brief;
		kept = fits ? {} : { post, brief, text };
		setTyped( kept );
		if ( fits ) {
			registry.dispatch( 'core/editor' ).editPost( { [ BRIEF ]: text } );
		}
	}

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
						overflow
							? __(
									'This is over 5,000 characters. It will not be saved until you shorten it.',
									'editor-guidelines'
							  )
							: __(
									'Saved with the post, and given to AI tools.',
									'editor-guidelines'
							  )
					}
					dir="auto"
					rows={ 3 }
					value={ overflow ?? brief }
					onChange={ change }
				/>
			</PanelBody>
		)
	);
}
