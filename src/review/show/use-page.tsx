import { Button } from '@wordpress/components';
import { useState } from '@wordpress/element';
import { __, sprintf } from '@wordpress/i18n';
import type { MouseEvent, ReactNode } from 'react';

const PAGE = 25;

/** The first of a long list's items, and the button for more, which goes just after the list. */
export function usePage< Item >(
	items: Item[],
	first = PAGE,
	isWanted?: ( item: Item ) => boolean
): [ Item[], ReactNode ] {
	const [ count, setCount ] = useState( first );
	const shown = items.filter(
		( item, place ) => place < count || isWanted?.( item )
	);
	return [
		shown,
		shown.length < items.length && (
			<Button
				variant="link"
				className="editor-guidelines-link"
				onClick={ ( { currentTarget }: MouseEvent ) => {
					const list = currentTarget.previousElementSibling;
					setCount( count + PAGE );
					window.setTimeout(
						() =>
							list?.children[ count ]
								?.querySelector< HTMLElement >(
									'button, input'
								)
								?.focus()
					);
				} }
			>
				{ sprintf(
					/* translators: %d: A number. */
					__( 'Show more (%d)', 'editor-guidelines' ),
					items.length - shown.length
				) }
			</Button>
		),
	];
}
