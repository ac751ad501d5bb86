import { downloadBlob } from '@wordpress/blob';
import { Card, ProgressBar, SelectControl } from '@wordpress/components';
import { select as selectFrom, useSelect } from '@wordpress/data';
import { useMemo, useState } from '@wordpress/element';
import { __, sprintf } from '@wordpress/i18n';
import { levelLabels } from '../../components/level';
import { toCsv } from '../../guidelines/csv';
import { labelOf, summarize } from '../../manage/checks/catalog';
import { ActionButton } from '../../manage/controls/action-button';
import { Disclosure } from '../../manage/controls/disclosure';
import { ErrorNotice } from '../../manage/controls/error-notice';
import { store } from '../../store';
import type { AuditedPost } from '../../store/admin/audit';
import { titleOf } from '../../store/block-types';
import { groupByRule } from './group-by-rule';
import { placeOf } from './place';
import { PostList } from './post-list';
import { useAudit } from './use-audit';

function download( posts: AuditedPost[] ): void {
	const rows = posts.flatMap( ( post ) =>
		post.findings.map( ( finding ) => [
			post.id,
			post.title,
			finding.level,
			finding.check,
			finding.block ?? finding.field ?? '',
			finding.text,
			finding.replacement ?? '',
			finding.pattern
				? `${ placeOf( finding ) } · ${ finding.message }`
				: finding.message,
			finding.pattern_link ?? post.edit_link,
		] )
	);
	const header = [
		'post',
		'title',
		'level',
		'check',
		'block',
		'text',
		'replacement',
		'message',
		'link',
	];
	downloadBlob(
		'guidelines-audit.csv',
		toCsv( [ header, ...rows ] ),
		'text/csv'
	);
}

function Results( { posts }: { posts: AuditedPost[] } ) {
	const entries = useSelect( ( select ) => select( store ).getEntries(), [] );
	const groups = useMemo( () => groupByRule( posts ), [ posts ] );
	const failed = posts.filter( ( { error } ) => error );
	return (
		<ul
			className="editor-guidelines-rows"
			aria-label={ __( 'Findings by rule', 'editor-guidelines' ) }
		>
			{ groups.map(
				( { entry: id, index, type, level, count, posts: found } ) => {
					const entry = entries.get( id );
					const check = entry?.checks?.[ index ];
					return (
						<Disclosure
							key={ `${ id }#${ index }` }
							title={ [
								entry?.label ?? titleOf( selectFrom, id ),
								labelOf( { type } ),
								levelLabels()[ level ],
							].join( ' · ' ) }
							lines={ [
								check ? summarize( id, check ) : '',
								sprintf(
									/* translators: 1: A number of findings. 2: A number of posts. */
									__(
										'Findings: %1$d. Posts: %2$d.',
										'editor-guidelines'
									),
									count,
									found.length
								),
							] }
						>
							<PostList posts={ found } />
						</Disclosure>
					);
				}
			) }
			{ failed.length > 0 && (
				<Disclosure
					title={ __( 'Could not be checked', 'editor-guidelines' ) }
					lines={ [] }
				>
					<PostList posts={ failed } />
				</Disclosure>
			) }
		</ul>
	);
}

export default function Audit() {
	const postTypes = useSelect(
		( select ) => select( store ).getSite().postTypes,
		[]
	);
	const [ postType, setPostType ] = useState( '' );
	const { result, isBusy, error, start, stop } = useAudit();

	return (
		<Card className="editor-guidelines-settings__card">
			<div className="editor-guidelines-section">
				<p className="editor-guidelines-hint">
					{ __(
						'Checks every post against the published guidelines. Nothing is changed.',
						'editor-guidelines'
					) }
				</p>
				<div className="editor-guidelines-inline-form">
					<SelectControl
						__next40pxDefaultSize
						label={ __( 'Post type', 'editor-guidelines' ) }
						value={ postType }
						options={ Object.entries( {
							'': __( 'All', 'editor-guidelines' ),
							...postTypes,
						} ).map( ( [ value, label ] ) => ( {
							value,
							label,
						} ) ) }
						onChange={ setPostType }
					/>
					<ActionButton
						variant={ isBusy ? 'secondary' : 'primary' }
						onClick={ isBusy ? stop : () => start( postType ) }
					>
						{ isBusy
							? __( 'Stop', 'editor-guidelines' )
							: __( 'Run audit', 'editor-guidelines' ) }
					</ActionButton>
				</div>
				<ErrorNotice message={ error } />
				{ isBusy && (
					<ProgressBar
						className="editor-guidelines-settings__progress"
						value={
							result && ( 100 * result.checked ) / result.total
						}
					/>
				) }
				{ result && (
					<>
						<div className="editor-guidelines-actions is-spread">
							{ sprintf(
								/* translators: 1: A number of posts. 2: The number of all posts. 3: A number of posts. */
								__(
									'Posts checked: %1$d of %2$d. With findings: %3$d.',
									'editor-guidelines'
								),
								result.checked,
								result.total,
								result.posts.length
							) }
							{ result.posts.length > 0 && (
								<ActionButton
									variant="tertiary"
									onClick={ () => download( result.posts ) }
								>
									{ __(
										'Download CSV',
										'editor-guidelines'
									) }
								</ActionButton>
							) }
						</div>
						<Results posts={ result.posts } />
					</>
				) }
			</div>
		</Card>
	);
}
