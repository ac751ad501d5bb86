import { TextareaControl } from '@wordpress/components';
import { useCallback, useEffect, useMemo, useState } from '@wordpress/element';
import { __ } from '@wordpress/i18n';
import { placeChecks } from '../../checks/placed-check';
import { Reader, parseBlocks } from '../../checks/reader';
import { Checker } from '../../checks/worker/checker';
import { Failure } from '../../components/failure';
import { LevelLabel } from '../../components/level';
import { startWorker, workerFailure } from '../../components/start-worker';
import { isBlockId } from '../../guidelines/entries';
import type { Check } from '../../guidelines/types';
import { definitionsOf } from '../../store/block-types';
import { useFetched } from '../use-fetched';

/** Runs an entry's checks, saved or not, on sample text. */
export function TryChecks( { id, checks }: { id: string; checks: Check[] } ) {
	const [ sample, setSample ] = useState( '' );
	const [ checker ] = useState( () => new Checker( startWorker ) );
	useEffect( () => () => checker.close(), [ checker ] );
	const reader = useMemo( () => {
		const entries = new Map( [ [ id, { guidelines: '', checks } ] ] );
		return new Reader( placeChecks( entries ), { definitionsOf } );
	}, [ id, checks ] );
	const { data, error, reload } = useFetched(
		useCallback( async () => {
			const content =
				isBlockId( id ) && ! sample.includes( '<!-- wp:' )
					? `<!-- wp:${ id } -->${ sample }<!-- /wp:${ id } -->`
					: sample;
			const parts =
				sample && reader.read( { blocks: parseBlocks( content ) } );
			return parts
				? checker.check( {
						checks: reader.checks,
						isWholePost: true,
						subjects: parts.map( ( { subject } ) => subject ),
						facts: { values: {} },
				  } )
				: undefined;
		}, [ checker, reader, id, sample ] )
	);
	const findings = data?.flat();

	return (
		<>
			<TextareaControl
				label={ __( 'Try the checks', 'editor-guidelines' ) }
				help={ __(
					'Type sample text, or paste blocks from the editor.',
					'editor-guidelines'
				) }
				rows={ 3 }
				dir="auto"
				value={ sample }
				onChange={ setSample }
			/>
			<div
				role="status"
				className="editor-guidelines-stack"
				aria-label={ __(
					'Findings in the sample',
					'editor-guidelines'
				) }
			>
				{ !! error && (
					<Failure message={ workerFailure() } onRetry={ reload } />
				) }
				{ findings?.length === 0 && (
					<p className="editor-guidelines-hint">
						{ __(
							'The checks found nothing.',
							'editor-guidelines'
						) }
					</p>
				) }
				{ findings
					?.slice( 0, 20 )
					.map( ( { finding: { level, text, message } }, key ) => (
						<p key={ key } className="editor-guidelines-plain">
							<LevelLabel level={ level } />{ ' ' }
							<strong>{ text.slice( 0, 80 ) }</strong> { message }
						</p>
					) ) }
			</div>
		</>
	);
}
