import { store as blocksStore } from '@wordpress/blocks';
import { PanelBody } from '@wordpress/components';
import { useRegistry, useSelect } from '@wordpress/data';
import { useMemo, useState } from '@wordpress/element';
import { __ } from '@wordpress/i18n';
import { EditButton } from '../components/edit-button';
import { GuidelineCard } from '../components/guideline-card';
import { Search } from '../components/search';
import { appliesTo, isBlockId } from '../guidelines/entries';
import { matchesSearch } from '../guidelines/search';
import { store } from '../store';
import { currentPostType, titleOf } from '../store/block-types';
import { openEntry } from '../components/open-sidebar';

interface Row {
	id: string;
	label: string;
	text: string;
}

/** Every guideline that can apply to this post. */
function useRows(): Row[] {
	const registry = useRegistry();
	const { entries, postType, blockTypes } = useSelect(
		( select ) => ( {
			entries: select( store ).getEntries(),
			postType: currentPostType( select ),
			blockTypes: select( blocksStore ).getBlockTypes(),
		} ),
		[]
	);
	return useMemo( () => {
		const installed = new Set( blockTypes.map( ( { name } ) => name ) );
		return [ ...entries ]
			.filter( ( [ id, entry ] ) =>
				isBlockId( id )
					? installed.has( id ) &&
					  registry.select( store ).isContentBlock( id )
					: appliesTo( entry, postType )
			)
			.flatMap( ( [ id, entry ] ) =>
				Object.entries( { '': entry, ...entry.variants } ).map(
					( [ variant, { guidelines } ] ) => ( {
						id,
						label:
							entry.label ??
							titleOf( registry.select, id, variant ),
						text: guidelines,
					} )
				)
			)
			.filter( ( { text } ) => text.trim() );
	}, [ entries, postType, blockTypes, registry ] );
}

function Rows( {
	title,
	rows,
	canManage,
}: {
	title: string;
	rows: Row[];
	canManage: boolean;
} ) {
	return (
		rows.length > 0 && (
			<PanelBody title={ title }>
				<div className="editor-guidelines-stack">
					{ rows.map( ( { id, label, text }, index ) => (
						<GuidelineCard
							key={ index }
							label={ label }
							text={ text }
							action={
								canManage && (
									<EditButton
										id={ id }
										label={ label }
										onEdit={ openEntry }
									/>
								)
							}
						/>
					) ) }
				</div>
			</PanelBody>
		)
	);
}

export function StyleGuide( { canManage }: { canManage: boolean } ) {
	const [ search, setSearch ] = useState( '' );
	const all = useRows();
	const rows = all.filter( ( { label, text } ) =>
		matchesSearch( search, label, text )
	);

	return (
		all.length > 0 && (
			<section aria-label={ __( 'All guidelines', 'editor-guidelines' ) }>
				<div className="editor-guidelines-section has-divider">
					<Search
						label={ __( 'Search guidelines', 'editor-guidelines' ) }
						value={ search }
						found={ rows.length }
						onChange={ setSearch }
					/>
				</div>
				<Rows
					title={ __( 'Categories', 'editor-guidelines' ) }
					rows={ rows.filter( ( { id } ) => ! isBlockId( id ) ) }
					canManage={ canManage }
				/>
				<Rows
					title={ __( 'Block rules', 'editor-guidelines' ) }
					rows={ rows
						.filter( ( { id } ) => isBlockId( id ) )
						.sort( ( a, b ) => a.label.localeCompare( b.label ) ) }
					canManage={ canManage }
				/>
			</section>
		)
	);
}
