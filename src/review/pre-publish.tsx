import { useSelect } from '@wordpress/data';
import { PluginPrePublishPanel } from '@wordpress/editor';
import { __, _n, sprintf } from '@wordpress/i18n';
import { Boundary } from '../components/boundary';
import { store } from '../store';
import type { Select } from '../store/block-types';
import { review } from './load';

function isSyncedPattern( select: Select ): boolean {
	const edited = select( 'core/editor' ).getEditedPostAttribute;
	return (
		edited( 'type' ) === 'wp_block' &&
		( edited( 'meta' )?.wp_pattern_sync_status ??
			edited( 'wp_pattern_sync_status' ) ) !== 'unsynced'
	);
}

function Summary() {
	const required = useSelect( ( select ) => {
		const { getFindings, isPreviewing, isWholePost } = select( store );
		// The server gates only some post types, and knows nothing of a preview.
		return isPreviewing() ||
			! ( isWholePost() || isSyncedPattern( select ) )
			? 0
			: getFindings().filter( ( { level } ) => level === 'required' )
					.length;
	}, [] );
	return (
		required > 0 && (
			<p>
				{ sprintf(
					/* translators: %d: A number. */
					_n(
						'%d required finding stops this from being published.',
						'%d required findings stop this from being published.',
						required,
						'editor-guidelines'
					),
					required
				) }
			</p>
		)
	);
}

export function PrePublish() {
	// It stays for a statement that is confirmed, which can be cleared here.
	const isShown = useSelect(
		( select ) =>
			select( store ).getOpenFindings().length > 0 ||
			( select as Select )( 'core/editor' ).getEditedPostAttribute(
				'editor_guidelines_confirmed'
			)?.length > 0,
		[]
	);
	return (
		isShown && (
			<PluginPrePublishPanel
				title={ __( 'Guidelines', 'editor-guidelines' ) }
				icon={ <></> }
				initialOpen
			>
				<Boundary>
					<Summary />
					{ review && <review.PostFindings /> }
				</Boundary>
			</PluginPrePublishPanel>
		)
	);
}
