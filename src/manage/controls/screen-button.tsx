import { useDispatch } from '@wordpress/data';
import type { ComponentProps } from 'react';
import { opens } from '../../components/screen-focus';
import { store } from '../../store';
import type { Route } from '../../store/types';
import { ActionButton } from './action-button';

export function ScreenButton( {
	screen,
	...props
}: Pick< Route, 'screen' > & ComponentProps< typeof ActionButton > ) {
	const { openScreen } = useDispatch( store );
	return (
		<ActionButton
			onClick={ () => openScreen( { screen } ) }
			{ ...opens( { screen } ) }
			{ ...props }
		/>
	);
}
