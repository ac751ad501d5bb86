import { registerBlockType } from '@wordpress/blocks';
import { onDemand } from '../components/on-demand';
import { guidelinesIcon as icon } from '../sidebar/icon';

// Few posts have this block.
const edit = onDemand(
	() => import( /* webpackChunkName: "block" */ './edit' )
);

/** Everything else about it comes from block.json, by way of the server. */
export function registerGuidelinesBlock(): void {
	( registerBlockType as ( name: string, settings: object ) => void )(
		'editor-guidelines/guidelines',
		{ icon, edit }
	);
}
