import { DataViews } from '@wordpress/dataviews/wp';
import type { View } from '@wordpress/dataviews/wp';
import { useCallback, useMemo } from '@wordpress/element';
import { __ } from '@wordpress/i18n';
import { ErrorNotice } from '../../manage/controls/error-notice';
import { useFetched } from '../../manage/use-fetched';
import { fetchAuditedPosts, fetchChoices } from '../../store/admin/audit';
import type { PostQuery, Summary } from '../../store/admin/audit';
import { useSite } from '../../store/use-site';
import { ExportButton } from './export-button';
import { postFields } from './post-fields';
import { useView } from './use-view';

const FILTERS = [ 'rule', 'level', 'type', 'status', 'author', 'category' ];

const FIRST_VIEW: View = {
	type: 'table',
	perPage: 20,
	titleField: 'title',
	descriptionField: 'samples',
	fields: [ 'findings', 'required', 'status', 'author', 'date' ],
	layout: {
		styles: { findings: { align: 'end' }, required: { align: 'end' } },
	},
};

function toQuery( { filters = [], search, sort }: View ): PostQuery {
	// In the URL, `post_type` would be WordPress's own.
	const { type, ...rest } = Object.fromEntries(
		filters.map( ( { field, value } ) => [ field, value ] )
	);
	return {
		...rest,
		post_type: type,
		search: search || undefined,
		orderby: sort?.field,
		order: sort?.direction,
	};
}

export function PostTable( { summary }: { summary: Summary } ) {
	const [ view, setView ] = useView( FIRST_VIEW, FILTERS );
	const { postTypes } = useSite();
	const choices = useFetched( fetchChoices );
	const query = toQuery( view );
	const asked = JSON.stringify( {
		...query,
		page: view.page,
		per_page: view.perPage,
	} );
	const posts = useFetched(
		useCallback(
			() => fetchAuditedPosts( JSON.parse( asked ) ),
			// eslint-disable-next-line react-hooks/exhaustive-deps -- Another summary means other results.
			[ asked, summary ]
		)
	);
	const fields = useMemo(
		() =>
			postFields(
				[ ...summary.lists, ...summary.rules ].sort(
					( a, b ) => b.findings - a.findings
				),
				postTypes,
				choices.data
			),
		[ summary, postTypes, choices.data ]
	);
	return (
		<>
			<ErrorNotice message={ posts.error ?? choices.error } />
			<DataViews
				data={ posts.data?.items ?? [] }
				isLoading={ ! posts.data && ! posts.error }
				fields={ fields }
				view={ view }
				onChangeView={ setView }
				searchLabel={ __( 'Search titles', 'editor-guidelines' ) }
				getItemId={ ( { id } ) => String( id ) }
				defaultLayouts={ { table: {} } }
				paginationInfo={ {
					totalItems: posts.data?.total ?? 0,
					totalPages: posts.data?.pages ?? 0,
				} }
				header={
					!! posts.data?.total &&
					summary.checked >= summary.total && (
						<ExportButton query={ query } />
					)
				}
				empty={
					<p>
						{ summary.checked < summary.total
							? __(
									'None among the posts that have been checked so far.',
									'editor-guidelines'
							  )
							: __(
									'No posts with findings.',
									'editor-guidelines'
							  ) }
					</p>
				}
			/>
		</>
	);
}
