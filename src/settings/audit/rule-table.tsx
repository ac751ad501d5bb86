import { Button } from '@wordpress/components';
import { select } from '@wordpress/data';
import { DataViews, filterSortAndPaginate } from '@wordpress/dataviews/wp';
import type { Action, Field, View } from '@wordpress/dataviews/wp';
import { useMemo } from '@wordpress/element';
import { __, sprintf } from '@wordpress/i18n';
import { LevelLabel, levelLabels } from '../../components/level';
import { toOptions } from '../../manage/controls/options';
import { store } from '../../store';
import type { AuditedRule } from '../../store/admin/audit';
import { titleOf } from '../../store/block-types';
import { goTo } from '../address';
import { formatCount, formatShare } from './numbers';
import { PostsLink, showPosts } from './posts-link';
import { useView } from './use-view';

const COUNTS = [ 'findings', 'posts', 'ignored' ];
const FILTERS = [ 'level' ];

const FIRST_VIEW: View = {
	type: 'table',
	perPage: 20,
	titleField: 'label',
	descriptionField: 'description',
	fields: [ 'level', 'findings', 'posts', 'fixable', 'ignored' ],
	layout: {
		styles: Object.fromEntries(
			COUNTS.map( ( id ) => [ id, { align: 'end' } ] )
		),
	},
};

const guidelineOf = ( { entry }: AuditedRule ): string =>
	select( store ).getEntries().get( entry )?.label ??
	titleOf( select, entry );

function ruleFields(
	title: string,
	onFix: ( rule: AuditedRule ) => void
): Field< AuditedRule >[] {
	const fields: Field< AuditedRule >[] = [
		{
			id: 'label',
			label: title,
			enableHiding: false,
			enableGlobalSearch: true,
			render: ( { item } ) => (
				<PostsLink
					className="editor-guidelines-audit__text"
					dir="auto"
					filters={ { rule: item.id } }
				>
					{ item.label }
				</PostsLink>
			),
		},
		{
			id: 'description',
			label: __( 'Advice', 'editor-guidelines' ),
			enableGlobalSearch: true,
			enableSorting: false,
			render: ( { item } ) => (
				<span className="editor-guidelines-audit__text" dir="auto">
					{ [ guidelineOf( item ), item.description ]
						.filter( Boolean )
						.join( ' · ' ) }
				</span>
			),
		},
		{
			id: 'level',
			label: __( 'Level', 'editor-guidelines' ),
			elements: toOptions( levelLabels() ),
			filterBy: { operators: [ 'is' ] },
			render: ( { item } ) => <LevelLabel level={ item.level } />,
		},
		{
			id: 'findings',
			type: 'integer',
			label: __( 'Findings', 'editor-guidelines' ),
			render: ( { item } ) => formatCount( item.findings ),
		},
		{
			id: 'posts',
			type: 'integer',
			label: __( 'Posts', 'editor-guidelines' ),
			render: ( { item } ) => formatCount( item.posts ),
		},
		{
			id: 'ignored',
			type: 'integer',
			label: __( 'Ignored', 'editor-guidelines' ),
			render: ( { item: { ignored, findings } } ) =>
				ignored
					? `${ formatCount( ignored ) } (${ formatShare(
							ignored,
							ignored + findings
					  ) })`
					: formatCount( 0 ),
		},
		{
			id: 'fixable',
			type: 'integer',
			label: __( 'With a fix', 'editor-guidelines' ),
			render: ( { item } ) =>
				item.fixable > 0 && (
					<Button
						size="compact"
						variant="secondary"
						aria-haspopup="dialog"
						onClick={ () => onFix( item ) }
					>
						{ sprintf(
							/* translators: %s: A number of findings. */
							__( 'Fix (%s)', 'editor-guidelines' ),
							formatCount( item.fixable )
						) }
					</Button>
				),
		},
	];
	return fields.map( ( field ) => ( { filterBy: false, ...field } ) );
}

interface Props {
	/** What its first column is called. */
	title: string;
	rules: AuditedRule[];
	onFix: ( rule: AuditedRule ) => void;
}

export function RuleTable( { title, rules, onFix }: Props ) {
	const [ view, setView ] = useView( FIRST_VIEW, FILTERS );
	const fields = useMemo(
		() => ruleFields( title, onFix ),
		[ title, onFix ]
	);
	const { data, paginationInfo } = useMemo(
		() => filterSortAndPaginate( rules, view, fields ),
		[ rules, view, fields ]
	);
	const actions = useMemo(
		(): Action< AuditedRule >[] => [
			{
				id: 'posts',
				label: __( 'Show posts', 'editor-guidelines' ),
				callback: ( [ { id } ] ) => showPosts( { rule: id } ),
			},
			{
				id: 'edit',
				label: __( 'Edit rule', 'editor-guidelines' ),
				callback( [ { entry } ], { registry } ) {
					registry
						.dispatch( store )
						.openScreen( { screen: 'entry', id: entry }, 'reset' );
					goTo( {} );
				},
			},
		],
		[]
	);
	return (
		<DataViews
			data={ data }
			fields={ fields }
			actions={ actions }
			view={ view }
			onChangeView={ setView }
			defaultLayouts={ { table: {} } }
			paginationInfo={ paginationInfo }
			empty={ <p>{ __( 'No findings.', 'editor-guidelines' ) }</p> }
		/>
	);
}
