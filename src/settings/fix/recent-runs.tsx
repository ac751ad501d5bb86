import { Button, ProgressBar } from '@wordpress/components';
import { useState } from '@wordpress/element';
import { __, _n, sprintf } from '@wordpress/i18n';
import { Failure } from '../../components/failure';
import { ActionButton } from '../../manage/controls/action-button';
import { ErrorNotice } from '../../manage/controls/error-notice';
import { formatTime } from '../../manage/history/format-time';
import { useFetched } from '../../manage/use-fetched';
import { useRequest } from '../../manage/use-request';
import { fetchRuns, undo } from '../../store/admin/bulk-fix';
import type { Run, SkippedPost } from '../../store/admin/bulk-fix';
import { SkippedPosts } from './skipped-posts';
import './fix.scss';

const FIRST_SHOWN = 3;

function stateOf( { posts, undone, finished }: Run ): string {
	if ( ! posts ) {
		return __( 'Undone', 'editor-guidelines' );
	}
	if ( undone ) {
		return sprintf(
			/* translators: %d: A number. */
			_n(
				'Undone, apart from %d post',
				'Undone, apart from %d posts',
				posts,
				'editor-guidelines'
			),
			posts
		);
	}
	return finished
		? sprintf(
				/* translators: %d: A number. */
				_n( '%d post', '%d posts', posts, 'editor-guidelines' ),
				posts
		  )
		: sprintf(
				/* translators: %d: A number. */
				_n(
					'Not finished: %d post so far',
					'Not finished: %d posts so far',
					posts,
					'editor-guidelines'
				),
				posts
		  );
}

function RunRow( { run, onChange }: { run: Run; onChange: () => void } ) {
	const request = useRequest();
	const [ result, setResult ] = useState< {
		restored: number;
		skipped: SkippedPost[];
	} >();
	const takeBack = async () => {
		let all = { restored: 0, skipped: [] as SkippedPost[] };
		let after: number | null = 0;
		setResult( all );
		try {
			while ( after !== null ) {
				const batch = await undo( run.id, after );
				all = {
					restored: all.restored + batch.restored.length,
					skipped: [ ...all.skipped, ...batch.skipped ],
				};
				after = batch.next;
				setResult( all );
			}
		} finally {
			onChange();
		}
	};
	const action =
		run.undone && run.posts
			? __( 'Undo the rest', 'editor-guidelines' )
			: __( 'Undo', 'editor-guidelines' );
	return (
		<li>
			<div className="editor-guidelines-actions is-spread">
				<div>
					<strong>{ run.label }</strong>
					<p className="editor-guidelines-hint">
						{ formatTime( run.date_gmt ) } · { stateOf( run ) }
					</p>
				</div>
				{ /* It stays once it has been pressed, to keep the focus. */ }
				{ ( run.posts > 0 || result ) && (
					<ActionButton
						aria-label={ `${ action }: ${ run.label }` }
						isBusy={ request.isBusy }
						disabled={ ! run.posts }
						onClick={ () => request.run( takeBack ) }
					>
						{ action }
					</ActionButton>
				) }
			</div>
			<div role="status">
				{ result &&
					sprintf(
						/* translators: %d: A number. */
						_n(
							'%d post is as it was before.',
							'%d posts are as they were before.',
							result.restored,
							'editor-guidelines'
						),
						result.restored
					) }
			</div>
			{ result && request.isBusy && (
				<ProgressBar
					className="editor-guidelines-fix__progress"
					value={
						( 100 * ( result.restored + result.skipped.length ) ) /
						run.posts
					}
				/>
			) }
			<ErrorNotice message={ request.error } />
			{ result && ! request.isBusy && (
				<SkippedPosts posts={ result.skipped } />
			) }
		</li>
	);
}

/** The recent runs, each with its Undo. They are fetched on mounting, so give it a new key after a dialog. */
export function RecentRuns( { onChange }: { onChange: () => void } ) {
	const { data: runs, error, reload } = useFetched( fetchRuns );
	const [ showsAll, setShowsAll ] = useState( false );

	if ( ! runs?.length ) {
		return error ? <Failure message={ error } onRetry={ reload } /> : null;
	}

	const title = __( 'Recent fixes', 'editor-guidelines' );
	return (
		<section className="editor-guidelines-fix__runs" aria-label={ title }>
			<h2 className="editor-guidelines-heading">{ title }</h2>
			<ul>
				{ runs
					.slice( 0, showsAll ? undefined : FIRST_SHOWN )
					.map( ( run ) => (
						<RunRow
							key={ run.id }
							run={ run }
							onChange={ () => {
								reload();
								onChange();
							} }
						/>
					) ) }
			</ul>
			{ runs.length > FIRST_SHOWN && (
				<Button
					variant="link"
					aria-expanded={ showsAll }
					onClick={ () => setShowsAll( ! showsAll ) }
				>
					{ showsAll
						? __( 'Show fewer', 'editor-guidelines' )
						: __( 'Show earlier runs', 'editor-guidelines' ) }
				</Button>
			) }
		</section>
	);
}
