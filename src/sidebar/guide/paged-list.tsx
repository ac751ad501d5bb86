import { Button } from '@wordpress/components';
import { useEffect, useRef, useState } from '@wordpress/element';
import { __ } from '@wordpress/i18n';
import type { ReactNode } from 'react';

interface Props< Item > {
	label: string;
	items: Item[];
	size: number;
	children: ( item: Item ) => ReactNode;
}

/** A list that may be thousands long, and so is shown a page at a time. */
export function PagedList< Item >( {
	label,
	items,
	size,
	children,
}: Props< Item > ) {
	const [ skipped, setSkipped ] = useState( 0 );
	const ref = useRef< HTMLUListElement >( null );
	// Reading goes on with the first new item. The button may be gone.
	useEffect( () => {
		if ( skipped ) {
			(
				ref.current?.children[ skipped ] as HTMLElement | undefined
			 )?.focus();
		}
	}, [ skipped ] );

	return (
		<>
			<ul
				ref={ ref }
				className="editor-guidelines-guide__list"
				aria-label={ label }
			>
				{ items.slice( 0, skipped + size ).map( ( item, key ) => (
					<li key={ key } tabIndex={ -1 }>
						{ children( item ) }
					</li>
				) ) }
			</ul>
			{ items.length > skipped + size && (
				<Button
					variant="link"
					onClick={ () => setSkipped( skipped + size ) }
				>
					{ __( 'Show more', 'editor-guidelines' ) }
				</Button>
			) }
		</>
	);
}
