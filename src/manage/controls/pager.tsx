import { Button } from '@wordpress/components';
import { useState } from '@wordpress/element';
import { __, isRTL, sprintf } from '@wordpress/i18n';
import { chevronLeft, chevronRight } from '@wordpress/icons';

interface Props {
	page: number;
	pages: number;
	onChange: ( page: number ) => void;
}

/** One page of a list. A page that the list does not reach gives its last. */
export function usePage< Item >( items: Item[], size: number ) {
	const [ wanted, setPage ] = useState( 1 );
	const pages = Math.ceil( items.length / size );
	const page = Math.max( 1, Math.min( wanted, pages ) );
	const first = ( page - 1 ) * size;
	const shown = items.slice( first, first + size );
	return { shown, first, setPage, pager: { page, pages, onChange: setPage } };
}

export function Pager( { page, pages, onChange }: Props ) {
	const [ back, forward ] = isRTL()
		? [ chevronRight, chevronLeft ]
		: [ chevronLeft, chevronRight ];
	return (
		pages > 1 && (
			<div className="editor-guidelines-actions is-spread">
				<Button
					size="compact"
					icon={ back }
					label={ __( 'Previous page', 'editor-guidelines' ) }
					accessibleWhenDisabled
					disabled={ page <= 1 }
					onClick={ () => onChange( page - 1 ) }
				/>
				<span aria-live="polite">
					{ sprintf(
						/* translators: 1: A page number. 2: The number of pages. */
						__( 'Page %1$d of %2$d', 'editor-guidelines' ),
						page,
						pages
					) }
				</span>
				<Button
					size="compact"
					icon={ forward }
					label={ __( 'Next page', 'editor-guidelines' ) }
					accessibleWhenDisabled
					disabled={ page >= pages }
					onClick={ () => onChange( page + 1 ) }
				/>
			</div>
		)
	);
}
