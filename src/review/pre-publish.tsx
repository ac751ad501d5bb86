import { useSelect } from '@wordpress/data';
import { PluginPrePublishPanel } from '@wordpress/editor';
import { __, _n, sprintf } from '@wordpress/i18n';
import { Boundary } from '../components/boundary';
import { store } from '../store';
import { currentPostType } from '../store/block-types';
import { PostFindings } from './post-findings';

function Summary() {
	const required = useSelect( ( select ) => {
		const { getFindings, getSite, isPreviewing } = select( store );
		// The server gates only some post types, and knows nothing of a preview.
		return isPreviewing() ||
			! ( ( currentPostType( select ) ?? '' ) in getSite().postTypes )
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
	const hasFindings = useSelect(
		( select ) => select( store ).getOpenFindings().length > 0,
		[]
	);
	return (
		hasFindings && (
			<PluginPrePublishPanel
				title={ __( 'Guidelines', 'editor-guidelines' ) }
				icon={ <></> }
				initialOpen
			>
				<Boundary>
					<Summary />
					<PostFindings />
				</Boundary>
			</PluginPrePublishPanel>
		)
	);
}
