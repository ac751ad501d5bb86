import type { Field } from '@wordpress/dataviews/wp';
import { dateI18n, getSettings } from '@wordpress/date';
import { __, sprintf } from '@wordpress/i18n';
import { Sentence } from '../../components/excerpt';
import { levelLabels } from '../../components/level';
import { toOptions } from '../../manage/controls/options';
import type {
	AuditedPost,
	AuditedRule,
	Choices,
} from '../../store/admin/audit';
import { formatCount } from './numbers';
import { placeOf } from './place';

function Samples( {
	item: { samples, error, overrides },
}: {
	item: AuditedPost;
} ) {
	return (
		<ul className="editor-guidelines-audit__samples">
			{ error && <li>{ error }</li> }
			{ samples.map( ( sample, key ) => (
				<li key={ key }>
					{ sample.excerpt && <Sentence { ...sample.excerpt } /> }
					<a href={ sample.edit_link } dir="auto">
						{ [ placeOf( sample ), sample.message ]
							.filter( Boolean )
							.join( ' · ' ) }
					</a>
				</li>
			) ) }
			{ overrides.slice( -1 ).map( ( reason ) => (
				<li key="reason">
					{ sprintf(
						/* translators: %s: An administrator's reason. */
						__( 'Published anyway: %s', 'editor-guidelines' ),
						reason
					) }
				</li>
			) ) }
		</ul>
	);
}

export function postFields(
	rules: AuditedRule[],
	postTypes: Record< string, string >,
	choices?: Choices
): Field< AuditedPost >[] {
	const filterBy = { operators: [ 'is' as const ] };
	const fields: Field< AuditedPost >[] = [
		{
			id: 'title',
			label: __( 'Post', 'editor-guidelines' ),
			enableHiding: false,
			enableSorting: true,
			render: ( { item } ) => (
				<a
					className="editor-guidelines-audit__text"
					dir="auto"
					href={ item.samples[ 0 ]?.edit_link ?? item.edit_link }
				>
					{ item.title || __( '(no title)', 'editor-guidelines' ) }
				</a>
			),
		},
		{
			id: 'samples',
			label: __( 'Examples', 'editor-guidelines' ),
			render: Samples,
		},
		{
			id: 'findings',
			label: __( 'Findings', 'editor-guidelines' ),
			enableSorting: true,
			render: ( { item } ) => formatCount( item.findings ),
		},
		{
			id: 'required',
			label: __( 'Required', 'editor-guidelines' ),
			enableSorting: true,
			render: ( { item } ) => formatCount( item.required ),
		},
		{
			id: 'rule',
			label: __( 'Rule', 'editor-guidelines' ),
			elements: rules.map( ( { id, label } ) => ( {
				value: id,
				label,
			} ) ),
			filterBy: { ...filterBy, isPrimary: true },
			enableHiding: false,
		},
		{
			id: 'level',
			label: __( 'Level', 'editor-guidelines' ),
			elements: toOptions( {
				...levelLabels(),
				failed: __( 'Could not be checked', 'editor-guidelines' ),
			} ),
			filterBy: { ...filterBy, isPrimary: true },
			enableHiding: false,
		},
		{
			id: 'type',
			label: __( 'Type', 'editor-guidelines' ),
			elements: toOptions( postTypes ),
			filterBy,
			getValue: ( { item } ) => item.post_type,
		},
		{
			id: 'status',
			label: __( 'Status', 'editor-guidelines' ),
			elements: choices?.status ?? [],
			filterBy,
		},
		{
			id: 'author',
			label: __( 'Author', 'editor-guidelines' ),
			elements: choices?.author ?? [],
			filterBy,
			render: ( { item } ) => item.author,
		},
		{
			id: 'category',
			label: __( 'Post category', 'editor-guidelines' ),
			elements: choices?.category ?? [],
			filterBy,
			render: ( { item } ) => item.categories.join( ', ' ),
		},
		{
			id: 'date',
			label: __( 'Date', 'editor-guidelines' ),
			enableSorting: true,
			// It is in the site's time zone already.
			render: ( { item } ) =>
				dateI18n( getSettings().formats.date, `${ item.date }Z`, 0 ),
		},
	];
	return fields.map( ( field ) => ( {
		enableSorting: false,
		filterBy: false,
		...field,
	} ) );
}
