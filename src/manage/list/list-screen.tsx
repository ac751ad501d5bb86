import { useState } from '@wordpress/element';
import { __, _n, sprintf } from '@wordpress/i18n';
import { Search } from '../../components/search';
import { isBlockId, saysSomething } from '../../guidelines/entries';
import { matchesSearch } from '../../guidelines/search';
import { useEditedEntries, useEdits, useLoaded } from '../../store/admin/hooks';
import type { Loaded } from '../../store/admin/types';
import { ContradictionsNotice } from '../checks/contradictions-notice';
import { Screen } from '../controls/screen';
import { ScreenButton } from '../controls/screen-button';
import { Offers } from '../transfer/offers';
import { HouseStyleSummary } from '../house-style/house-style-summary';
import { useTitles } from '../use-titles';
import { EntryRow } from './entry-row';
import type { Listed } from './entry-row';

const SEARCHABLE_FROM = 8;

function DraftBanner( { id, status, changes }: Loaded ) {
	const isUnpublished = !! id && status === 'draft';
	return (
		( isUnpublished || changes.length > 0 ) && (
			<div className="editor-guidelines-section is-callout">
				<p className="editor-guidelines-plain">
					{ isUnpublished
						? __(
								'These guidelines are not published. Authors do not see them.',
								'editor-guidelines'
						  )
						: sprintf(
								/* translators: %d: A number. */
								_n(
									'The draft has %d change.',
									'The draft has %d changes.',
									changes.length,
									'editor-guidelines'
								),
								changes.length
						  ) }
				</p>
				<div className="editor-guidelines-actions">
					<ScreenButton screen="draft" variant="primary">
						{ __( 'Review draft', 'editor-guidelines' ) }
					</ScreenButton>
				</div>
			</div>
		)
	);
}

function Rows( { label, rows }: { label: string; rows: Listed[] } ) {
	return (
		rows.length > 0 && (
			<ul className="editor-guidelines-rows" aria-label={ label }>
				{ rows.map( ( row ) => (
					<EntryRow key={ row.id } { ...row } />
				) ) }
			</ul>
		)
	);
}

export function ListScreen() {
	const [ search, setSearch ] = useState( '' );
	const loaded = useLoaded();
	const edits = useEdits();
	const titleOf = useTitles();

	const entries = useEditedEntries();
	const listed = [ ...entries ].map( ( [ id, entry ] ) => ( {
		id,
		entry,
		title: titleOf( id, entry ),
		isDrafted: loaded.changes.includes( id ),
		isUnsaved: edits.has( id ),
	} ) );
	const rules = listed.filter( ( { id } ) => isBlockId( id ) );
	const found = rules
		.filter( ( { id, title, entry } ) =>
			matchesSearch( search, id, title, entry.guidelines )
		)
		.sort( ( a, b ) => a.title.localeCompare( b.title ) );

	return (
		<Screen title={ __( 'Manage guidelines', 'editor-guidelines' ) }>
			<DraftBanner { ...loaded } />
			<Offers
				isEmpty={ ! [ ...entries.values() ].some( saysSomething ) }
			/>
			<div className="editor-guidelines-section">
				<ContradictionsNotice />
				<h2 className="editor-guidelines-heading">
					{ __( 'Guideline categories', 'editor-guidelines' ) }
				</h2>
				<Rows
					label={ __( 'Guideline categories', 'editor-guidelines' ) }
					rows={ listed.filter( ( { id } ) => ! isBlockId( id ) ) }
				/>
				<div className="editor-guidelines-actions">
					<ScreenButton screen="category">
						{ __( 'Add a category', 'editor-guidelines' ) }
					</ScreenButton>
				</div>
			</div>
			<HouseStyleSummary entries={ entries } />
			<div className="editor-guidelines-section has-divider">
				<h2 className="editor-guidelines-heading">
					{ __( 'Block rules', 'editor-guidelines' ) }
				</h2>
				{ ! rules.length && (
					<p className="editor-guidelines-hint">
						{ __(
							'Authors see a block’s rule whenever they select that block.',
							'editor-guidelines'
						) }
					</p>
				) }
				{ ( rules.length >= SEARCHABLE_FROM || !! search ) && (
					<Search
						label={ __(
							'Search block rules',
							'editor-guidelines'
						) }
						value={ search }
						found={ found.length }
						onChange={ setSearch }
					/>
				) }
				<Rows
					label={ __( 'Block rules', 'editor-guidelines' ) }
					rows={ found }
				/>
				<div className="editor-guidelines-actions">
					<ScreenButton screen="picker">
						{ __( 'Add a block rule', 'editor-guidelines' ) }
					</ScreenButton>
				</div>
			</div>
			<div className="editor-guidelines-section has-divider">
				<div className="editor-guidelines-actions">
					<ScreenButton screen="history" disabled={ ! loaded.id }>
						{ __( 'History', 'editor-guidelines' ) }
					</ScreenButton>
					<ScreenButton screen="transfer">
						{ __( 'Import and export', 'editor-guidelines' ) }
					</ScreenButton>
				</div>
			</div>
		</Screen>
	);
}
