import { Button, PanelBody, TextareaControl } from '@wordpress/components';
import { useRegistry, useSelect } from '@wordpress/data';
import { useState } from '@wordpress/element';
import { __ } from '@wordpress/i18n';
import { LIMITS, countCharacters } from '../guidelines/limits';
import { BRIEF } from '../store/context-selector';
import type { Select } from '../store/block-types';
import { copyContext } from './copy-context';

// A text that is too long stays out of the post's edits, where it would stop even a draft from saving.
let kept: { brief?: string; text?: string } = {};

export function BriefPanel() {
	const registry = useRegistry();
	const brief: string | undefined = useSelect(
		( select ) =>
			( select as Select )( 'core/editor' ).getEditedPostAttribute(
				BRIEF
			),
		[]
	);
	const [ overflow, setOverflow ] = useState(
		kept.brief === brief ? kept.text : undefined
	);

	function change( text: string ): void {
		const fits = countCharacters( text ) <= LIMITS.guideline;
		kept = fits ? {} : { brief, text };
		setOverflow( kept.text );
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
