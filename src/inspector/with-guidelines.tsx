import { createHigherOrderComponent } from '@wordpress/compose';
import type { ComponentType } from 'react';
import { Boundary } from '../components/boundary';
import { GuidelinePanel } from './guideline-panel';

interface Props {
	clientId: string;
	isSelected: boolean;
}

// This renders for every block in the post, so it has no hooks and adds no element.
export const withGuidelines = createHigherOrderComponent(
	( BlockEdit: ComponentType< Props > ) => ( props: Props ) => (
		<>
			<BlockEdit { ...props } />
			{ props.isSelected && (
				<Boundary>
					<GuidelinePanel clientId={ props.clientId } />
				</Boundary>
			) }
		</>
	),
	'withGuidelines'
);
