import { SelectControl } from '@wordpress/components';
import { useMemo, useState } from '@wordpress/element';
import { __ } from '@wordpress/i18n';
import type { ListedTerm } from '../../guidelines/guide';
import { fold } from '../../guidelines/search';
import { PagedList } from './paged-list';
import { TermAdvice } from './term-advice';

const PAGE = 50;

const initialOf = ( word: string ): string =>
	/^\p{L}/u.exec( fold( word.trim() ) )?.[ 0 ].toUpperCase() ?? '#';

/** The terms from A to Z. */
export function WordList( { terms }: { terms: ListedTerm[] } ) {
	const [ chosen, choose ] = useState( '' );
	const { sorted, byInitial } = useMemo( () => {
		const { compare } = new Intl.Collator();
		const all = [ ...terms ].sort( ( a, b ) =>
			compare( a.avoid.trim(), b.avoid.trim() )
		);
		const groups = new Map< string, ListedTerm[] >();
		for ( const term of all ) {
			const initial = initialOf( term.avoid );
			groups
				.set( initial, groups.get( initial ) ?? [] )
				.get( initial )
				?.push( term );
		}
		return { sorted: all, byInitial: groups };
	}, [ terms ] );

	return (
		<div className="editor-guidelines-stack">
			{ terms.length > PAGE && (
				<SelectControl
					label={ __( 'First letter', 'editor-guidelines' ) }
					value={ chosen }
					options={ [
						{ value: '', label: __( 'All', 'editor-guidelines' ) },
						...[ ...byInitial.keys() ].map( ( value ) => ( {
							value,
							label: value,
						} ) ),
					] }
					onChange={ choose }
				/>
			) }
			<PagedList
				key={ chosen }
				label={ __( 'Word list', 'editor-guidelines' ) }
				items={
					( terms.length > PAGE && byInitial.get( chosen ) ) || sorted
				}
				size={ PAGE }
			>
				{ ( term ) => <TermAdvice term={ term } /> }
			</PagedList>
		</div>
	);
}
