import { useSelect } from '@wordpress/data';
import { onDemand } from '../components/on-demand';
import { useFocusReturn } from '../components/screen-focus';
import { store } from '../store';
import { useSite } from '../store/use-site';
import { ChapterScreen } from './guide/chapter-screen';
import { Reader } from './reader';

const Manage = onDemand(
	() => import( /* webpackChunkName: "manage" */ '../manage/manage' )
);

export default function Screens() {
	const routes = useSelect( ( select ) => select( store ).getRoutes(), [] );
	const { canManage } = useSite();
	const route = routes.at( -1 );
	const isReading = route?.screen === 'chapter';
	return (
		<div ref={ useFocusReturn( routes ) }>
			{ isReading && <ChapterScreen { ...route } /> }
			{ canManage && route && ! isReading ? (
				<Manage />
			) : (
				// It stays, so that a search and the open headings are there to come back to.
				<div hidden={ isReading }>
					<Reader />
				</div>
			) }
		</div>
	);
}
