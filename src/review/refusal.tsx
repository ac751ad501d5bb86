import { useRegistry, useSelect } from '@wordpress/data';
import { useEffect, useState } from '@wordpress/element';
import type { Finding } from '../../types';
import { onDemand } from '../components/on-demand';
import type { Select } from '../store/block-types';

export interface Refused {
	message: string;
	findings: Finding[];
	/** The status that was asked for. */
	status: string;
}

const RefusalDialog = onDemand(
	() => import( /* webpackChunkName: "refusal" */ './refusal-dialog' )
);

// The editor keeps a post's last error, and gives it again on coming back from a template.
const explained = new WeakSet< object >();

/** Explains it when the server refuses to publish. The server alone decides that. */
export function Refusal() {
	const registry = useRegistry();
	const [ refused, setRefused ] = useState< Refused >();
	const error = useSelect( ( select ) => {
		const { getCurrentPostType, getCurrentPostId } = ( select as Select )(
			'core/editor'
		);
		const last = ( select as Select )( 'core' ).getLastEntitySaveError(
			'postType',
			getCurrentPostType(),
			getCurrentPostId()
		);
		return last?.code === 'editor_guidelines_unmet' ? last : undefined;
	}, [] );

	useEffect( () => {
		if ( error && ! explained.has( error ) ) {
			explained.add( error );
			const editor = registry.select( 'core/editor' );
			const saved = editor.getCurrentPostAttribute( 'status' );
			setRefused( {
				message: error.message,
				findings: error.data.findings,
				status: editor.getEditedPostAttribute( 'status' ),
			} );
			// The editor would go on asking for that status, and "Save draft" would be refused too.
			registry
				.dispatch( 'core/editor' )
				.editPost(
					{ status: saved === 'auto-draft' ? 'draft' : saved },
					{ undoIgnore: true }
				);
		}
	}, [ error, registry ] );

	return (
		refused && (
			<RefusalDialog
				{ ...refused }
				onClose={ () => setRefused( undefined ) }
			/>
		)
	);
}
