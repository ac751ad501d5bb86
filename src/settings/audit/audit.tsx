import { Card } from '@wordpress/components';
import { useSelect } from '@wordpress/data';
import { useEffect, useMemo, useState } from '@wordpress/element';
import { __ } from '@wordpress/i18n';
import { Loading } from '../../components/loading';
import { ActionButton } from '../../manage/controls/action-button';
import { ErrorNotice } from '../../manage/controls/error-notice';
import { store } from '../../store';
import type { AuditedRule, Summary } from '../../store/admin/audit';
import { AddressTabs, keepFocus } from '../address-tabs';
import { MendDialog } from '../mend/mend-dialog';
import { MendRuns } from '../mend/mend-runs';
import { PostTable } from './post-table';
import { RuleTable } from './rule-table';
import { Standing } from './standing';
import { useSummary } from './use-summary';
import './audit.scss';

function Tables( {
	summary,
	onMend,
}: {
	summary: Summary;
	onMend: ( rule: AuditedRule ) => void;
} ) {
	const [ rules, terms ] = useMemo(
		() => [
			[
				...summary.lists,
				...summary.rules.filter( ( { term } ) => ! term ),
			],
			summary.rules.filter( ( { term } ) => term ),
		],
		[ summary ]
	);
	const tabs = [
		{
			name: 'rule',
			title: __( 'By rule', 'editor-guidelines' ),
			table: (
				<RuleTable
					key="rule"
					title={ __( 'Rule', 'editor-guidelines' ) }
					rules={ rules }
					onMend={ onMend }
				/>
			),
		},
		{
			name: 'term',
			title: __( 'By term', 'editor-guidelines' ),
			table: (
				<RuleTable
					key="term"
					title={ __( 'Term', 'editor-guidelines' ) }
					rules={ terms }
					onMend={ onMend }
				/>
			),
		},
		{
			name: 'post',
			title: __( 'By post', 'editor-guidelines' ),
			table: <PostTable summary={ summary } />,
		},
	];
	return (
		<Card className="editor-guidelines-settings__table editor-guidelines-audit">
			<AddressTabs name="by" kept={ { tab: 'audit' } } tabs={ tabs }>
				{ ( { table } ) => table }
			</AddressTabs>
		</Card>
	);
}

function Desk() {
	const { summary, error, reload, rebuild } = useSummary();
	const [ mending, setMending ] = useState< AuditedRule >();
	const [ mends, setMends ] = useState( 0 );
	// A rule's button goes once it is mended.
	useEffect( () => {
		if ( mends ) {
			keepFocus( document.querySelector( '.editor-guidelines-audit' ) );
		}
	}, [ mends, summary ] );
	return (
		<div className="editor-guidelines-stack">
			<ErrorNotice message={ error } />
			{ error && (
				<div className="editor-guidelines-actions">
					<ActionButton onClick={ reload }>
						{ __( 'Try again', 'editor-guidelines' ) }
					</ActionButton>
					<ActionButton variant="tertiary" onClick={ rebuild }>
						{ __( 'Check all again', 'editor-guidelines' ) }
					</ActionButton>
				</div>
			) }
			{ ! summary && ! error && <Loading /> }
			{ summary && (
				<>
					<Standing summary={ summary } onRebuild={ rebuild } />
					{ summary.checked > 0 && (
						<Tables summary={ summary } onMend={ setMending } />
					) }
					<MendRuns key={ mends } onChange={ reload } />
				</>
			) }
			{ mending && (
				<MendDialog
					rule={ mending }
					onClose={ () => {
						setMending( undefined );
						setMends( mends + 1 );
						reload();
					} }
				/>
			) }
		</div>
	);
}

export default function Audit() {
	const { stamp, isIdle } = useSelect( ( select ) => {
		const { getStamp, getPublished, getSite } = select( store );
		return {
			stamp: getStamp(),
			isIdle:
				! getSite().problem &&
				! [ ...getPublished().entries.values() ].some(
					( { checks } ) => checks?.length
				),
		};
	}, [] );
	return isIdle ? (
		<p>
			{ __(
				'Once the published guidelines have a check, this shows where the site’s posts stand.',
				'editor-guidelines'
			) }
		</p>
	) : (
		<Desk key={ stamp } />
	);
}
