import { PanelBody } from '@wordpress/components';
import { memo } from '@wordpress/element';
import { __ } from '@wordpress/i18n';
import { Boundary } from '../components/boundary';
import { showFailure } from '../components/failure';
import { PreviewNotice } from '../components/preview-notice';
import { editEntry } from '../sidebar/open';
import { AppliedGuidelines } from './applied-guidelines';
import { InspectorFill } from './inspector-fill';
import { useBlockGuidelines } from './use-block-guidelines';

export const GuidelinePanel = memo( function ( {
	clientId,
}: {
	clientId: string;
} ) {
	const guidelines = useBlockGuidelines( clientId );

	// Even an empty fill would give the inspector another tab.
	if ( ! guidelines.applied.length && ! guidelines.canAdd ) {
		return null;
	}
	return (
		<InspectorFill clientId={ clientId }>
			<PanelBody title={ __( 'Guidelines', 'editor-guidelines' ) }>
				{ /* A slot may render this in its own tree, beyond the reach of the outer boundary. */ }
				<Boundary fallback={ showFailure }>
					<section
						className="editor-guidelines-stack"
						aria-label={ __(
							'Guidelines for this block',
							'editor-guidelines'
						) }
					>
						<PreviewNotice />
						<AppliedGuidelines
							{ ...guidelines }
							onEdit={ editEntry }
						/>
					</section>
				</Boundary>
			</PanelBody>
		</InspectorFill>
	);
} );
