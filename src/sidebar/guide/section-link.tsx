import { useDispatch } from '@wordpress/data';
import type { ReactNode } from 'react';
import { opens } from '../../components/screen-focus';
import { store } from '../../store';
import type { Route } from '../../store/types';

export function SectionLink( {
	route,
	children,
}: {
	route: Route;
	children: ReactNode;
} ) {
	const { openScreen } = useDispatch( store );
	return (
		<button
			type="button"
			className="editor-guidelines-guide__link"
			dir="auto"
			onClick={ () => openScreen( route ) }
			{ ...opens( route ) }
		>
			{ children }
		</button>
	);
}
