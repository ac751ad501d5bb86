import { Card, ProgressBar } from '@wordpress/components';
import { date } from '@wordpress/date';
import { __, _n, sprintf } from '@wordpress/i18n';
import { ActionButton } from '../../manage/controls/action-button';
import type { Summary } from '../../store/admin/audit';
import { formatCount, formatShare } from './numbers';
import { PostsLink } from './posts-link';
import { Trend } from './trend';

/** Where the site stands, and how far the checking has got. */
export function Overview( {
	summary,
	onRebuild,
}: {
	summary: Summary;
	onRebuild: () => void;
} ) {
	const { checked, total, clean, failed, trend } = summary;
	const isBehind = checked < total;
	const today = date( 'Y-m-d', new Date() );
	// The stored point may be from this morning.
	const days =
		isBehind || ! total || ! trend
			? trend
			: [
					...trend.filter( ( day ) => day.date < today ),
					{ date: today, clean, total },
			  ];
	return (
		<Card>
			<section
				className="editor-guidelines-overview"
				aria-label={ __(
					'Where the site stands',
					'editor-guidelines'
				) }
			>
				<div>
					<p className="editor-guidelines-overview__share">
						<strong>
							{ checked ? formatShare( clean, checked ) : '–' }
						</strong>{ ' ' }
						{ __( 'of posts are clean', 'editor-guidelines' ) }
					</p>
					<p className="editor-guidelines-hint" hidden={ ! checked }>
						{ sprintf(
							/* translators: 1: A number of posts. 2: The number of all that were checked. */
							__(
								'%1$s of %2$s have no findings.',
								'editor-guidelines'
							),
							formatCount( clean ),
							formatCount( checked )
						) }{ ' ' }
						{ failed > 0 && (
							<PostsLink filters={ { level: 'failed' } }>
								{ sprintf(
									/* translators: %s: A number of posts. */
									_n(
										'%s could not be checked.',
										'%s could not be checked.',
										failed,
										'editor-guidelines'
									),
									formatCount( failed )
								) }
							</PostsLink>
						) }
					</p>
				</div>
				{ days && <Trend days={ days } /> }
				<div className="editor-guidelines-overview__progress">
					{ isBehind && (
						<div>
							<p className="editor-guidelines-hint">
								{ sprintf(
									/* translators: 1: A number of posts. 2: The number of all posts. */
									__(
										'Checked %1$s of %2$s so far.',
										'editor-guidelines'
									),
									formatCount( checked ),
									formatCount( total )
								) }
							</p>
							<ProgressBar value={ ( 100 * checked ) / total } />
						</div>
					) }
					<ActionButton
						variant="tertiary"
						disabled={ isBehind }
						onClick={ onRebuild }
					>
						{ __( 'Check all again', 'editor-guidelines' ) }
					</ActionButton>
				</div>
			</section>
		</Card>
	);
}
