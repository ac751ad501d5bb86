import { addFilter, removeFilter } from '@wordpress/hooks';
import { __ } from '@wordpress/i18n';
import type { Registry } from '../../store/block-types';
import type { Refused } from '../refusal';

const FILTER = [ 'editor.preSavePost', 'editor-guidelines/override' ] as const;

export const isOpen = ( registry: Registry, id: number ): boolean =>
	Number( registry.select( 'core/editor' ).getCurrentPostId() ) === id;

/** The reason is sent with this one save, and never kept among the post's edits. */
export async function publishAnyway(
	registry: Registry,
	{ type, id, status }: Refused,
	reason: string
): Promise< void > {
	const withReason = ( edits: object ): object => ( {
		...edits,
		editor_guidelines_override: reason,
	} );
	const core = registry.dispatch( 'core' );
	core.editEntityRecord(
		'postType',
		type,
		id,
		{ status },
		{ undoIgnore: true }
	);
	if ( isOpen( registry, id ) ) {
		addFilter( ...FILTER, withReason );
		await registry
			.dispatch( 'core/editor' )
			.savePost()
			.finally( () => removeFilter( ...FILTER ) );
		return;
	}

	const edits = registry
		.select( 'core' )
		.getEntityRecordNonTransientEdits( 'postType', type, id );
	const notices = registry.dispatch( 'core/notices' );
	try {
		await core.saveEntityRecord(
			'postType',
			type,
			withReason( { id, ...edits } ),
			{ throwOnError: true }
		);
		notices.createSuccessNotice( __( 'Published.', 'editor-guidelines' ), {
			type: 'snackbar',
		} );
	} catch ( error ) {
		notices.createErrorNotice( ( error as Error ).message, {
			type: 'snackbar',
		} );
	}
}
