import { SelectControl } from '@wordpress/components';
import { useSelect } from '@wordpress/data';
import { useMemo, useState } from '@wordpress/element';
import { __, sprintf } from '@wordpress/i18n';
import { LEVELS } from '../../checks/order';
import { Failure } from '../../components/failure';
import { levelLabels } from '../../components/level';
import { Loading } from '../../components/loading';
import { workerFailure } from '../../components/start-worker';
import { store } from '../../store';
import type { Select } from '../../store/block-types';
import { FOCUS_HOME } from '../load';
import { useLive } from '../run/live';
import { retry } from '../run/live-check';
import { INITIAL } from '../run/state';
import { FindingList } from './finding-list';
import { IgnoredList } from './ignored-list';
import { Statements } from './statements';

function Findings() {
	const { findings, reason } = useSelect(
		( select ) => ( {
			findings: select( store ).getOpenFindings(),
			reason: ( select as Select )( 'core/editor' )
				.getCurrentPostAttribute( 'editor_guidelines_overrides' )
				?.at( -1 )?.reason,
		} ),
		[]
	);
	const [ chosen, choose ] = useState( '' );
	const levels = [ ...LEVELS ]
		.reverse()
		.map( ( value ) => ( {
			value,
			count: findings.filter(
				( { finding } ) =>
					finding.level === value && finding.check !== 'confirm'
			).length,
		} ) )
		.filter( ( { count } ) => count );
	// Once the last of a level is fixed, the rest come back.
	const level = levels.some( ( { value } ) => value === chosen )
		? chosen
		: '';
	const listed = useMemo(
		() =>
			findings.filter(
				( { finding } ) =>
					finding.check !== 'confirm' &&
					( ! level || finding.level === level )
			),
		[ findings, level ]
	);
	const asksFirst =
		findings.some(
			( { finding } ) =>
				finding.check === 'confirm' && finding.level === 'required'
		) || levels[ 0 ]?.value !== 'required';
	// What stops publishing comes first. It is settled once, so that nothing moves under the pointer.
	const [ areStatementsFirst ] = useState( asksFirst );

	return (
		<section
			className="editor-guidelines-stack"
			aria-label={ __( 'Findings in this post', 'editor-guidelines' ) }
			{ ...FOCUS_HOME }
		>
			{ ! findings.length && (
				<p className="editor-guidelines-hint">
					{ __( 'The checks found nothing.', 'editor-guidelines' ) }
				</p>
			) }
			{ areStatementsFirst && <Statements /> }
			{ levels.length > 1 && (
				<SelectControl
					size="compact"
					label={ __( 'Filter by level', 'editor-guidelines' ) }
					hideLabelFromVision
					value={ level }
					options={ [
						{
							value: '',
							label: __( 'All levels', 'editor-guidelines' ),
						},
						...levels.map( ( { value, count } ) => ( {
							value: String( value ),
							label: `${ levelLabels()[ value ] } (${ count })`,
						} ) ),
					] }
					onChange={ choose }
				/>
			) }
			<FindingList findings={ listed } />
			{ ! areStatementsFirst && <Statements /> }
			<IgnoredList />
			{ reason && (
				<p className="editor-guidelines-hint">
					{ sprintf(
						/* translators: %s: An administrator's reason. */
						__( 'Published anyway: %s', 'editor-guidelines' ),
						reason
					) }
				</p>
			) }
		</section>
	);
}

/** All that is open in the post. */
export function PostFindings() {
	const hasFailed = useLive( ( state ) => state.hasFailed );
	const hasResults = useLive( ( { open } ) => open !== INITIAL.open );
	if ( hasFailed ) {
		return <Failure message={ workerFailure() } onRetry={ retry } />;
	}
	return hasResults ? <Findings /> : <Loading />;
}
