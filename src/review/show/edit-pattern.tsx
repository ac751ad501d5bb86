import { Button } from '@wordpress/components';
import { useRegistry, useSelect } from '@wordpress/data';
import { __ } from '@wordpress/i18n';
import type { Finding } from '../../../types';
import type { Select } from '../../store/block-types';
import { revealInPattern } from './reveal';

/** Stands where a fix would, since a fix in a post never changes a pattern. */
export function EditPattern( { finding }: { finding: Finding } ) {
	const registry = useRegistry();
	const id = finding.pattern?.id;
	const canEdit = useSelect(
		( select ) =>
			( select as Select )( 'core' ).canUser( 'update', {
				kind: 'postType',
				name: 'wp_block',
				id,
			} ),
		[ id ]
	);
	return canEdit === false ? (
		<p className="editor-guidelines-hint">
			{ __(
				'Ask someone who can edit this pattern, or detach it.',
				'editor-guidelines'
			) }
		</p>
	) : (
		<Button
			size="small"
			variant="secondary"
			onClick={ () => revealInPattern( registry, finding ) }
		>
			{ __( 'Edit pattern', 'editor-guidelines' ) }
		</Button>
	);
}
