import { PanelBody } from '@wordpress/components';
import { useSelect } from '@wordpress/data';
import { memo } from '@wordpress/element';
import { __ } from '@wordpress/i18n';
import { Boundary } from '../components/boundary';
import { showFailure } from '../components/failure';
import { PreviewNotice } from '../components/preview-notice';
import { FOCUS_HOME, review } from '../review/load';
import { openEntry } from '../components/open-sidebar';
import { store } from '../store';
import { isPreferred } from '../store/preferences';
import { AppliedGuidelines } from './applied-guidelines';
import { InspectorFill } from './inspector-fill';
import { useBlockGuidelines } from './use-block-guidelines';

export const GuidelinePanel = memo( function ( {
	clientId,
}: {
	clientId: string;
} ) {
	const guidelines = useBlockGuidelines( clientId );
	const findings = useSelect(
		( select ) => select( store ).getOpenFindings( clientId ),
		[ clientId ]
	);
	const isWanted = useSelect(
		( select ) => isPreferred( select, 'inspectorPanel' ),
		[]
	);

	// Even an empty fill would give the inspector another tab.
	if (
		! isWanted ||
		! (
			guidelines.applied.length ||
			guidelines.tips.length ||
			guidelines.canAdd ||
			findings.length
		)
	) {
		return null;
	}
	return (
		<InspectorFill clientId={ clientId }>
			<PanelBody title={ __( 'Guidelines', 'editor-guidelines' ) }>
				{ /* A slot may render this in its own tree, beyond the reach of the outer boundary. */ }
				<Boundary fallback={ showFailure }>
					<section
						className="editor-guidelines-stack"
						{ ...FOCUS_HOME }
						aria-label={ __(
							'Guidelines for this block',
							'editor-guidelines'
						) }
					>
						<PreviewNotice />
						<AppliedGuidelines
							{ ...guidelines }
							onEdit={ openEntry }
						/>
						{ review && (
							<review.FindingList findings={ findings } />
						) }
					</section>
				</Boundary>
			</PanelBody>
		</InspectorFill>
	);
} );
