import { useDispatch, useSelect } from '@wordpress/data';
import { useEffect } from '@wordpress/element';
import { __ } from '@wordpress/i18n';
import type { ComponentType } from 'react';
import { keepUndoLocal } from '../components/keep-undo-local';
import { Loading } from '../components/loading';
import { routeKey } from '../components/screen-focus';
import { store } from '../store';
import { adminStore } from '../store/admin';
import type { Route } from '../store/types';
import { Screen } from './controls/screen';
import { DraftScreen } from './draft-screen';
import { EntryScreen } from './entry/entry-screen';
import { NewCategoryScreen } from './entry/new-category-screen';
import { PickerScreen } from './entry/picker-screen';
import { HistoryScreen } from './history/history-screen';
import { HouseStyleScreen } from './house-style/house-style-screen';
import { ListScreen } from './list/list-screen';
import { LoadFailure } from './load-failure';
import { TransferScreen } from './transfer/transfer-screen';
import './manage.scss';

const HOME: Route = { screen: 'list' };

const SCREENS: Partial<
	Record< Route[ 'screen' ], ComponentType< { id?: string } > >
> = {
	list: ListScreen,
	entry: EntryScreen,
	picker: PickerScreen,
	category: NewCategoryScreen,
	style: HouseStyleScreen,
	draft: DraftScreen,
	history: HistoryScreen,
	transfer: TransferScreen,
};

/** The admin's editor, in the sidebar and on the settings page. */
export default function Manage() {
	const { route, stamp, isLoaded, loadError } = useSelect( ( select ) => {
		const state = select( adminStore ).getLoadState();
		return {
			route: select( store ).getRoutes().at( -1 ) ?? HOME,
			stamp: select( store ).getStamp(),
			isLoaded: !! state.loaded,
			loadError: state.loadError,
		};
	}, [] );
	const { load } = useDispatch( adminStore );
	useEffect( () => {
		load();
	}, [ load, stamp ] );

	if ( ! isLoaded ) {
		return loadError ? (
			<Screen title={ __( 'Manage guidelines', 'editor-guidelines' ) }>
				<LoadFailure error={ loadError } />
			</Screen>
		) : (
			<Loading />
		);
	}
	const Current = SCREENS[ route.screen ] ?? ListScreen;
	return (
		<div role="presentation" onKeyDown={ keepUndoLocal }>
			{ loadError && <LoadFailure error={ loadError } /> }
			<Current key={ routeKey( route ) } id={ route.id } />
		</div>
	);
}
