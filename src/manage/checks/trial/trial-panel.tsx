import { speak } from '@wordpress/a11y';
import { ProgressBar } from '@wordpress/components';
import { useEffect } from '@wordpress/element';
import { __, _n, sprintf } from '@wordpress/i18n';
import type { ReactNode } from 'react';
import type { Counts, Trial } from '../../../store/admin/trial';
import { ActionButton } from '../../controls/action-button';
import { ErrorNotice } from '../../controls/error-notice';
import type { Excepting } from './use-excepting';

interface Props {
	state: Excepting;
	hint: string;
	/** What is counted, if that is not all that the checks find. */
	scope?: string;
	/** Why it cannot be tried yet. */
	fault?: string;
	children: ReactNode;
}

export const describeCounts = ( { findings, posts }: Counts ): string =>
	sprintf(
		/* translators: 1: Such as "3 findings". 2: Such as "2 posts". */
		__( '%1$s in %2$s', 'editor-guidelines' ),
		sprintf(
			/* translators: %s: A number. */
			_n( '%s finding', '%s findings', findings, 'editor-guidelines' ),
			findings.toLocaleString()
		),
		sprintf(
			/* translators: %s: A number. */
			_n( '%s post', '%s posts', posts, 'editor-guidelines' ),
			posts.toLocaleString()
		)
	);

function describeOutcome( trial: Trial ): string {
	if ( ! trial.total ) {
		return __(
			'There are no published posts to try it on.',
			'editor-guidelines'
		);
	}
	return trial.findings
		? describeCounts( trial )
		: __( 'No findings', 'editor-guidelines' );
}

function describeProgress(
	{ checked, skipped, total, next }: Trial,
	isRunning: boolean
): string {
	const progress = sprintf(
		/* translators: 1: How many posts have been checked. 2: How many there are. */
		_n(
			'Checked %1$s of %2$s published post.',
			'Checked %1$s of %2$s published posts.',
			total,
			'editor-guidelines'
		),
		( checked - skipped ).toLocaleString(),
		total.toLocaleString()
	);
	return [
		next !== null && ! isRunning && __( 'Stopped.', 'editor-guidelines' ),
		total > 0 && progress,
		skipped > 0 &&
			sprintf(
				/* translators: %s: A number. */
				_n(
					'%s is too large, or not yours to edit.',
					'%s are too large, or not yours to edit.',
					skipped,
					'editor-guidelines'
				),
				skipped.toLocaleString()
			),
	]
		.filter( Boolean )
		.join( ' ' );
}

/** The button, the progress and the totals of a trial. */
export function TrialPanel( { state, hint, scope, fault, children }: Props ) {
	const { status, trial, error, start, stop, panel } = state;
	const isRunning = status === 'running';
	const outcome = trial && describeOutcome( trial );
	const progress = trial && describeProgress( trial, isRunning );
	const label = __( 'Try on published posts', 'editor-guidelines' );

	useEffect( () => {
		if ( outcome && ! isRunning ) {
			speak( `${ outcome }. ${ progress }` );
		}
	}, [ outcome, progress, isRunning ] );

	return (
		<div
			ref={ panel }
			role="group"
			aria-label={ label }
			tabIndex={ -1 }
			className="editor-guidelines-stack"
		>
			<div className="editor-guidelines-trial">
				<ActionButton
					disabled={ !! fault }
					onClick={ isRunning ? stop : start }
				>
					{ isRunning ? __( 'Stop', 'editor-guidelines' ) : label }
				</ActionButton>
				{ isRunning && (
					<ProgressBar
						className="editor-guidelines-trial__progress"
						aria-label={ __(
							'Posts checked',
							'editor-guidelines'
						) }
						value={ trial && ( 100 * trial.checked ) / trial.total }
					/>
				) }
				{ outcome && <strong>{ outcome }</strong> }
				<p className="editor-guidelines-help">
					{ fault ??
						progress ??
						( status === 'stale'
							? __(
									'This has changed since it was tried. Try it again.',
									'editor-guidelines'
							  )
							: hint ) }
					{ scope && ! fault && ` ${ scope }` }
				</p>
			</div>
			<ErrorNotice message={ error } />
			{ children }
		</div>
	);
}
