import type { Field } from '@wordpress/dataviews/wp';
import { __ } from '@wordpress/i18n';
import { formatTime } from '../../manage/history/format-time';
import type { LibraryItem } from '../../store/admin/library';
import { statusOptions, typeOptions } from './labels';

function owner( {
	source,
	customized,
	author_name: name,
}: LibraryItem ): string {
	if ( source === 'site' ) {
		return name;
	}
	return customized
		? __( 'A plugin, edited', 'editor-guidelines' )
		: __( 'A plugin', 'editor-guidelines' );
}

/** A field that can be filtered by has the name of the route's parameter. */
export function libraryFields(): Field< LibraryItem >[] {
	const filterBy = { operators: [ 'is' as const ] };
	const fields: Field< LibraryItem >[] = [
		{
			id: 'title',
			label: __( 'Title', 'editor-guidelines' ),
			enableHiding: false,
		},
		{ id: 'excerpt', label: __( 'Excerpt', 'editor-guidelines' ) },
		{
			id: 'guideline_type',
			label: __( 'Type', 'editor-guidelines' ),
			elements: typeOptions(),
			filterBy: { ...filterBy, isPrimary: true },
		},
		{
			id: 'status',
			label: __( 'Status', 'editor-guidelines' ),
			elements: statusOptions(),
			filterBy,
		},
		{
			id: 'archived',
			label: __( 'Archived', 'editor-guidelines' ),
			elements: [
				{ value: true, label: __( 'Yes', 'editor-guidelines' ) },
				{ value: false, label: __( 'No', 'editor-guidelines' ) },
			],
			filterBy,
		},
		{
			id: 'categories',
			label: __( 'Guideline categories', 'editor-guidelines' ),
			getValue: ( { item } ) => item.categories.join( ', ' ),
		},
		{
			id: 'owner',
			label: __( 'Owner', 'editor-guidelines' ),
			getValue: ( { item } ) => owner( item ),
		},
		{
			id: 'modified',
			label: __( 'Last changed', 'editor-guidelines' ),
			getValue: ( { item } ) =>
				item.modified_gmt ? formatTime( item.modified_gmt ) : '',
		},
	];
	return fields.map( ( field ) => ( {
		enableSorting: false,
		filterBy: false,
		...field,
	} ) );
}
