import { useDispatch } from '@wordpress/data';
import type { ComponentProps } from 'react';
import { opens } from '../../components/screen-focus';
import { store } from '../../store';
import type { Route } from '../../store/types';
import { ActionButton } from './action-button';

export function ScreenButton( {
	screen,
	entry: id,
	...props
}: Pick< Route, 'screen' > & { entry?: string } & ComponentProps<
		typeof ActionButton
	> ) {
	const { openScreen } = useDispatch( store );
	return (
		<ActionButton
			onClick={ () => openScreen( { screen, id } ) }
			{ ...opens( { screen, id } ) }
			{ ...props }
		/>
	);
}
