import { Button } from '@wordpress/components';
import { __, sprintf } from '@wordpress/i18n';
import { pencil } from '@wordpress/icons';
import { openEntry } from './open-sidebar';
import { opens } from './screen-focus';

export function EditButton( {
	id,
	label,
	onEdit = openEntry,
}: {
	id: string;
	label: string;
	onEdit?: ( id: string ) => void;
} ) {
	return (
		<Button
			size="small"
			icon={ pencil }
			label={ sprintf(
				/* translators: %s: The name of a block or a category. */
				__( 'Edit the guideline for %s', 'editor-guidelines' ),
				label
			) }
			onClick={ () => onEdit( id ) }
			{ ...opens( { screen: 'entry', id } ) }
		/>
	);
}
