import { useBlockProps } from '@wordpress/block-editor';
import { registerBlockType } from '@wordpress/blocks';
import type { ComponentProps } from 'react';
import { Boundary } from '../components/boundary';
import { showFailure } from '../components/failure';
import { onDemand } from '../components/on-demand';
import { guidelinesIcon as icon } from '../components/icon';

// Few posts have this block.
const Content = onDemand(
	() => import( /* webpackChunkName: "block" */ './edit' )
);

function Edit( props: ComponentProps< typeof Content > ) {
	return (
		<div { ...useBlockProps() }>
			<Boundary fallback={ showFailure }>
				<Content { ...props } />
			</Boundary>
		</div>
	);
}

/** Everything else about it comes from block.json, by way of the server. */
export function registerGuidelinesBlock(): void {
	( registerBlockType as ( name: string, settings: object ) => void )(
		'editor-guidelines/guidelines',
		{ icon, edit: Edit }
	);
}
