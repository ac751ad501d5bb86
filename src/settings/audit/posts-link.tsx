import type { ComponentProps } from 'react';
import { goTo, toSearch } from '../address';
import type { Address } from '../address';

const postsWith = ( filters: Address ): Address => ( {
	tab: 'audit',
	by: 'post',
	...filters,
} );

export const showPosts = ( filters: Address ): void =>
	goTo( postsWith( filters ) );

export function PostsLink( {
	filters,
	children,
	...props
}: ComponentProps< 'a' > & { filters: Address } ) {
	return (
		<a
			{ ...props }
			href={ toSearch( postsWith( filters ) ) }
			onClick={ ( event ) => {
				if ( ! event.metaKey && ! event.ctrlKey && ! event.shiftKey ) {
					event.preventDefault();
					showPosts( filters );
				}
			} }
		>
			{ children }
		</a>
	);
}
