import { BlockIcon } from '@wordpress/block-editor';
import { store as blocksStore } from '@wordpress/blocks';
import type { IconType } from '@wordpress/components';
import { useDispatch, useSelect } from '@wordpress/data';
import { useState } from '@wordpress/element';
import { __ } from '@wordpress/i18n';
import { Search } from '../../components/search';
import { matchesSearch } from '../../guidelines/search';
import { store } from '../../store';
import { useLoaded } from '../../store/admin/hooks';
import { Row } from '../controls/row';
import { Screen } from '../controls/screen';

export function PickerScreen() {
	const [ search, setSearch ] = useState( '' );
	const blockTypes = useSelect(
		( select ) => select( blocksStore ).getBlockTypes(),
		[]
	);
	const { drafted } = useLoaded();
	const { isContentBlock } = useSelect( store );
	const { openScreen } = useDispatch( store );

	const offered = blockTypes
		.filter(
			( { name } ) => ! drafted.has( name ) && isContentBlock( name )
		)
		.filter( ( { name, title, keywords = [] } ) =>
			matchesSearch( search, title, name, ...keywords )
		)
		.sort( ( a, b ) => a.title.localeCompare( b.title ) );

	return (
		<Screen
			title={ __( 'Add a block rule', 'editor-guidelines' ) }
			focus="input"
		>
			<div className="editor-guidelines-section">
				<Search
					label={ __( 'Search blocks', 'editor-guidelines' ) }
					value={ search }
					found={ offered.length }
					onChange={ setSearch }
				/>
				<ul
					className="editor-guidelines-rows"
					aria-label={ __(
						'Blocks without a rule',
						'editor-guidelines'
					) }
				>
					{ offered.map( ( { name, title, icon } ) => (
						<Row
							key={ name }
							icon={ <BlockIcon icon={ icon.src as IconType } /> }
							title={ title }
							onClick={ () =>
								openScreen(
									{ screen: 'entry', id: name },
									'replace'
								)
							}
						/>
					) ) }
				</ul>
			</div>
		</Screen>
	);
}
