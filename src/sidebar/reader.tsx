import { Button, Notice, PanelBody, Slot } from '@wordpress/components';
import { useDispatch, useSelect } from '@wordpress/data';
import { __, sprintf } from '@wordpress/i18n';
import { onDemand } from '../components/on-demand';
import { PreviewNotice } from '../components/preview-notice';
import { opens } from '../components/screen-focus';
import { saysSomething } from '../guidelines/entries';
import { loadReview } from '../review/load';
import { store } from '../store';
import { useSite } from '../store/use-site';
import { BriefPanel } from './brief-panel';
import { CopyForAi } from './copy-for-ai';
import { PreferencesButton } from './preferences-button';
import { SelectedBlock } from './selected-block';
import { StyleGuide } from './guide/style-guide';

const PostFindings = onDemand< object >( async () => ( {
	default: ( await loadReview() ).PostFindings,
} ) );

function ManageButton( { isEmpty }: { isEmpty: boolean } ) {
	const { openScreen } = useDispatch( store );
	return (
		<Button
			__next40pxDefaultSize
			className="editor-guidelines-wide"
			variant={ isEmpty ? 'primary' : 'secondary' }
			onClick={ () => openScreen( { screen: 'list' } ) }
			{ ...opens( { screen: 'list' } ) }
		>
			{ isEmpty
				? __( 'Set up guidelines', 'editor-guidelines' )
				: __( 'Manage guidelines', 'editor-guidelines' ) }
		</Button>
	);
}

function FindingsPanel() {
	const count = useSelect(
		( select ) => select( store ).getOpenFindings().length,
		[]
	);
	return (
		<PanelBody
			title={ sprintf(
				/* translators: %d: A number. */
				__( 'Findings (%d)', 'editor-guidelines' ),
				count
			) }
		>
			<PostFindings />
		</PanelBody>
	);
}

/** The sidebar as everyone first sees it. */
export function Reader() {
	const entries = useSelect( ( select ) => select( store ).getEntries(), [] );
	const { canManage, problem, gutenberg } = useSite();
	const isEmpty = ! [ ...entries.values() ].some( saysSomething );

	return (
		<>
			<PreferencesButton />
			{ ( canManage || isEmpty ) && (
				<div className="editor-guidelines-section">
					<PreviewNotice />
					{ problem && (
						<Notice status="error" isDismissible={ false }>
							{ problem }
						</Notice>
					) }
					{ isEmpty && ! problem && (
						<p className="editor-guidelines-hint">
							{ canManage
								? __(
										'This site has no guidelines yet. Begin with Site and Copy: who you write for, and how. Or take a starter guide, or import the one you have.',
										'editor-guidelines'
								  )
								: __(
										'This site has no guidelines yet. When some are added, you will see them here.',
										'editor-guidelines'
								  ) }
						</p>
					) }
					{ gutenberg === 'offered' && (
						<p className="editor-guidelines-hint">
							{ __(
								'Guidelines from Gutenberg’s experiment are ready to import.',
								'editor-guidelines'
							) }
						</p>
					) }
					{ canManage && (
						<ManageButton isEmpty={ isEmpty && ! problem } />
					) }
				</div>
			) }
			{ ! isEmpty && (
				<>
					<PanelBody
						title={ __( 'Selected block', 'editor-guidelines' ) }
					>
						<section
							className="editor-guidelines-stack"
							aria-label={ __(
								'Guidelines for the selected block',
								'editor-guidelines'
							) }
						>
							<SelectedBlock />
						</section>
					</PanelBody>
					{ [ ...entries.values() ].some(
						( { checks } ) => checks
					) && <FindingsPanel /> }
				</>
			) }
			<Slot name="EditorGuidelinesSidebar" />
			<BriefPanel />
			{ ! isEmpty && (
				<>
					<StyleGuide />
					<CopyForAi />
				</>
			) }
		</>
	);
}
