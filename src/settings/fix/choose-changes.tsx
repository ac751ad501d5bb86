import {
	CheckboxControl,
	ProgressBar,
	ToggleControl,
} from '@wordpress/components';
import { useCallback, useMemo, useState } from '@wordpress/element';
import { __, _n, sprintf } from '@wordpress/i18n';
import { ActionButton } from '../../manage/controls/action-button';
import { ErrorNotice } from '../../manage/controls/error-notice';
import { useFetched } from '../../manage/use-fetched';
import { fetchExtent } from '../../store/admin/bulk-fix';
import type { Order } from '../../store/admin/bulk-fix';
import { ChangeList } from './change-list';
import type { Row } from './change-list';
import { SkippedPosts } from './skipped-posts';
import { usePreview } from './use-preview';

function ordersOf( rows: Row[] ): Order[] {
	const orders = new Map< number, Order >();
	for ( const { post, change } of rows ) {
		const order = orders.get( post.id ) ?? {
			id: post.id,
			hash: post.hash,
			changes: [],
		};
		order.changes.push( change.key ?? '' );
		orders.set( post.id, order );
	}
	return [ ...orders.values() ];
}

export function ChooseChanges( {
	rule,
	onApply,
	onCancel,
}: {
	rule: string;
	onApply: ( orders: Order[], updateModified: boolean ) => void;
	onCancel: () => void;
} ) {
	const { preview, isBusy, error, stop, resume } = usePreview( rule );
	const extent = useFetched(
		useCallback( () => fetchExtent( rule ), [ rule ] )
	).data;
	// Exceptions to one choice for all, which then holds for what has yet to arrive too.
	const [ selection, setSelection ] = useState( {
		all: true,
		except: new Set< string >(),
	} );
	const [ onlySkipped, setOnlySkipped ] = useState( false );
	const [ updateModified, setUpdateModified ] = useState( false );
	const rows = useMemo(
		() =>
			preview.posts.flatMap( ( post ) =>
				post.changes.map( ( change, index ) => ( {
					id: `${ post.id } ${ index }`,
					post,
					change,
				} ) )
			),
		[ preview ]
	);
	const isSelected = ( { id }: Row ) =>
		selection.all !== selection.except.has( id );
	const toggle = ( { id }: Row ) => {
		const except = new Set( selection.except );
		setSelection( {
			...selection,
			except: except.delete( id ) ? except : except.add( id ),
		} );
	};
	const skipped = rows.filter( ( { change } ) => change.skipped );
	const chosen = rows.filter(
		( row ) => row.change.key && isSelected( row )
	);
	const possible = rows.length - skipped.length;
	const found = preview.posts.length;
	const isDone = preview.next === null;

	return (
		<div className="editor-guidelines-stack">
			<p className="editor-guidelines-hint">
				{ __(
					'Each post gets a revision, and the whole run can be undone. Quotations, ignored findings, synced patterns and posts that someone has open are left alone.',
					'editor-guidelines'
				) }
			</p>
			<CheckboxControl
				label={ __( 'Update the modified date', 'editor-guidelines' ) }
				help={ __(
					'Feeds, sitemaps and headless sites see a change only by this date. Your theme may show it to readers.',
					'editor-guidelines'
				) }
				checked={ updateModified }
				onChange={ setUpdateModified }
			/>
			<ErrorNotice message={ error } />
			<SkippedPosts posts={ preview.skipped } />
			{ rows.length > 0 && (
				<div className="editor-guidelines-actions is-spread">
					<CheckboxControl
						label={ __( 'Select all', 'editor-guidelines' ) }
						disabled={ ! possible }
						checked={ possible > 0 && chosen.length === possible }
						indeterminate={
							chosen.length > 0 && chosen.length < possible
						}
						onChange={ ( all ) =>
							setSelection( { all, except: new Set() } )
						}
					/>
					{ skipped.length > 0 && (
						<ToggleControl
							label={ sprintf(
								/* translators: %d: A number of findings. */
								__(
									'Show only what is skipped (%d)',
									'editor-guidelines'
								),
								skipped.length
							) }
							checked={ onlySkipped }
							onChange={ setOnlySkipped }
						/>
					) }
				</div>
			) }
			{ isDone && ! rows.length && (
				<p className="editor-guidelines-plain">
					{ __(
						'There is nothing to fix in the posts that you may edit.',
						'editor-guidelines'
					) }
				</p>
			) }
			<ChangeList
				key={ String( onlySkipped ) }
				rows={ onlySkipped ? skipped : rows }
				isSelected={ isSelected }
				onToggle={ toggle }
			/>
			<div className="editor-guidelines-actions is-sticky">
				<div className="editor-guidelines-fix__status">
					<span role="status">
						{ isDone
							? sprintf(
									/* translators: %d: A number. */
									_n(
										'Found in %d post.',
										'Found in %d posts.',
										found,
										'editor-guidelines'
									),
									found
							  )
							: sprintf(
									/* translators: %d: A number. */
									_n(
										'Found in %d post so far.',
										'Found in %d posts so far.',
										found,
										'editor-guidelines'
									),
									found
							  ) }
					</span>
					{ isBusy && (
						<ProgressBar
							value={
								extent
									? Math.min(
											100,
											( 100 * preview.checked ) / extent
									  )
									: undefined
							}
						/>
					) }
				</div>
				{ ! isDone && (
					<ActionButton onClick={ isBusy ? stop : resume }>
						{ isBusy
							? __( 'Stop', 'editor-guidelines' )
							: __( 'Continue', 'editor-guidelines' ) }
					</ActionButton>
				) }
				<ActionButton variant="tertiary" onClick={ onCancel }>
					{ __( 'Cancel', 'editor-guidelines' ) }
				</ActionButton>
				<ActionButton
					variant="primary"
					disabled={ isBusy || ! chosen.length }
					onClick={ () =>
						onApply( ordersOf( chosen ), updateModified )
					}
				>
					{ sprintf(
						/* translators: %d: A number. */
						_n(
							'Make %d change',
							'Make %d changes',
							chosen.length,
							'editor-guidelines'
						),
						chosen.length
					) }
				</ActionButton>
			</div>
		</div>
	);
}
