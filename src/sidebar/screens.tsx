import { useSelect } from '@wordpress/data';
import { onDemand } from '../components/on-demand';
import { useFocusReturn } from '../components/screen-focus';
import { store } from '../store';
import { Reader } from './reader';

const Manage = onDemand(
	() => import( /* webpackChunkName: "manage" */ '../manage/manage' )
);

export default function Screens() {
	const { routes, canManage } = useSelect(
		( select ) => ( {
			routes: select( store ).getRoutes(),
			canManage: select( store ).getSite().canManage,
		} ),
		[]
	);
	return (
		<div ref={ useFocusReturn( routes ) }>
			{ canManage && routes.length ? <Manage /> : <Reader /> }
		</div>
	);
}
