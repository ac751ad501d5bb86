import { Card } from '@wordpress/components';
import { useSelect } from '@wordpress/data';
import { useEffect, useMemo, useRef, useState } from '@wordpress/element';
import { __ } from '@wordpress/i18n';
import { Loading } from '../../components/loading';
import { ActionButton } from '../../manage/controls/action-button';
import { ErrorNotice } from '../../manage/controls/error-notice';
import { store } from '../../store';
import type { AuditedRule, Summary } from '../../store/admin/audit';
import { AddressTabs, keepFocus } from '../address-tabs';
import { FixDialog } from '../fix/fix-dialog';
import { RecentRuns } from '../fix/recent-runs';
import { PostTable } from './post-table';
import { RuleTable } from './rule-table';
import { Overview } from './overview';
import { useSummary } from './use-summary';
import './audit.scss';

function Tables( {
	summary,
	onFix,
}: {
	summary: Summary;
	onFix: ( rule: AuditedRule ) => void;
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
					onFix={ onFix }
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
					onFix={ onFix }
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

function Results( {
	stamp,
	changes,
	onFix,
}: {
	/** The guidelines' version, and how often posts were changed from this page. Either outdates the results. */
	stamp: string;
	changes: number;
	onFix: ( rule: AuditedRule ) => void;
} ) {
	const { summary, error, reload, rebuild } = useSummary();
	const state = `${ stamp } ${ changes }`;
	const shown = useRef( state );
	useEffect( () => {
		if ( shown.current !== state ) {
			shown.current = state;
			reload();
		}
	}, [ state, reload ] );
	// A rule's button goes once it is fixed.
	useEffect( () => {
		if ( changes ) {
			keepFocus( document.querySelector( '.editor-guidelines-audit' ) );
		}
	}, [ changes, summary ] );
	return (
		<>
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
					<Overview summary={ summary } onRebuild={ rebuild } />
					{ summary.checked > 0 && (
						<Tables summary={ summary } onFix={ onFix } />
					) }
				</>
			) }
		</>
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
	const [ rule, setRule ] = useState< AuditedRule >();
	const [ runs, setRuns ] = useState( 0 );
	const [ undos, setUndos ] = useState( 0 );
	// The dialog and Undo stay, whatever a colleague publishes.
	return (
		<div className="editor-guidelines-stack">
			{ isIdle ? (
				<p>
					{ __(
						'Once the published guidelines have a check, this shows where the site’s posts stand.',
						'editor-guidelines'
					) }
				</p>
			) : (
				<Results
					stamp={ stamp }
					changes={ runs + undos }
					onFix={ setRule }
				/>
			) }
			<RecentRuns
				key={ runs }
				onChange={ () => setUndos( ( count ) => count + 1 ) }
			/>
			{ rule && (
				<FixDialog
					rule={ rule }
					onClose={ () => {
						setRule( undefined );
						setRuns( runs + 1 );
					} }
				/>
			) }
		</div>
	);
}
