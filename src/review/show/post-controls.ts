/** Goes to the control that fixes a finding outside the canvas. */
import { __ } from '@wordpress/i18n';
import type { Finding } from '../../../types';
import type { Located } from '../../checks/finding';
import { openReader, openSidebar } from '../../components/open-sidebar';
import { store } from '../../store';
import type { Registry } from '../../store/block-types';
import { whenPossible } from './when-possible';

/** Among the post's settings: each one's panel, and its control. */
const SETTINGS: Record< string, [ string, string ] | undefined > = {
	excerpt: [ 'post-excerpt', '.editor-post-excerpt__dropdown button' ],
	slug: [ 'post-link', '.editor-post-url__panel-toggle' ],
	featured_image: [
		'featured-image',
		'.editor-post-featured-image__preview, .editor-post-featured-image__toggle',
	],
};

const INSPECTOR = '.block-editor-block-inspector';

const all = ( selector: string ): HTMLElement[] => [
	...document.querySelectorAll< HTMLElement >( selector ),
];

function focus( find: () => HTMLElement | null | undefined ): void {
	whenPossible( () => {
		const control = find();
		control?.focus();
		control?.scrollIntoView( { block: 'center' } );
		return !! control;
	} );
}

/** The author may have hidden the panel in the editor's preferences. */
function showPanel( registry: Registry, panel: string ): void {
	openSidebar( 'edit-post/document' );
	if ( ! registry.select( 'core/editor' ).isEditorPanelEnabled( panel ) ) {
		registry.dispatch( 'core/editor' ).toggleEditorPanelEnabled( panel );
	}
}

function showTerms( registry: Registry, taxonomy: string ): void {
	const panel = `taxonomy-panel-${ taxonomy }`;
	showPanel( registry, panel );
	if ( ! registry.select( 'core/editor' ).isEditorPanelOpened( panel ) ) {
		registry.dispatch( 'core/editor' ).toggleEditorPanelOpened( panel );
	}
	// Only its title tells one taxonomy's panel from another's.
	focus( () => {
		const title = registry.select( 'core' ).getTaxonomy( taxonomy )?.labels
			?.menu_name;
		return all( '.components-panel__body-title' )
			.find( ( { textContent } ) => textContent === title )
			?.parentElement?.querySelector< HTMLElement >( 'input' );
	} );
}

/** Whether it is fixed in its block's settings, and not by typing in the canvas. */
export const isBlockSetting = ( { check, field, pattern }: Finding ): boolean =>
	! field && ! pattern && [ 'alt_text', 'attribute' ].includes( check );

/** Only its label tells the field, and blocks have it under different tabs. */
function focusAltText(): void {
	// eslint-disable-next-line @wordpress/i18n-text-domain -- Core's own label, in core's translation.
	const label = __( 'Alternative text' );
	const tried = new Set< HTMLElement >();
	focus( () => {
		const field = (
			all( `${ INSPECTOR } label` ) as HTMLLabelElement[]
		 ).find( ( { textContent } ) => textContent === label )?.control;
		const tab = all( `${ INSPECTOR } [role="tab"]` ).find(
			( other ) => ! tried.has( other )
		);
		if ( ! field && tab ) {
			tried.add( tab );
			tab.click();
		}
		return field;
	} );
}

/** For a block that is selected. */
export function showBlockSetting( { check, subject }: Located ): void {
	openSidebar( 'edit-post/block' );
	const attribute = check.type === 'alt_text' ? 'alt' : check.name;
	const { alt, mediaAlt } = subject?.definitions ?? {};
	if (
		( alt || mediaAlt ) &&
		[ 'alt', 'mediaAlt' ].includes( String( attribute ) )
	) {
		focusAltText();
	} else {
		focus( () => all( `${ INSPECTOR } button` )[ 0 ] );
	}
}

/** Returns false if the finding has no such control. */
export function showControl(
	registry: Registry,
	{ check, finding }: Located
): boolean {
	const field = String(
		check.type === 'post_field' ? check.field : finding.field
	);
	const setting = SETTINGS[ field ];
	if ( check.type === 'confirm' ) {
		openReader();
		focus( () =>
			all( '[data-statement]' ).find(
				( { dataset } ) => dataset.statement === finding.message
			)
		);
	} else if ( setting ) {
		showPanel( registry, setting[ 0 ] );
		focus( () => all( setting[ 1 ] )[ 0 ] );
	} else if (
		registry.select( store ).getSite().postFields.taxonomies[ field ]
	) {
		showTerms( registry, field );
	} else {
		return false;
	}
	return true;
}
