import { store as blockEditorStore } from '@wordpress/block-editor';
import { useSelect } from '@wordpress/data';
import type { AppliedGuideline, Tip } from '../../types';
import { store } from '../store';
import { titleOf } from '../store/block-types';

export interface BlockGuidelines {
	applied: AppliedGuideline[];
	tips: Tip[];
	name: string;
	title: string;
	canManage: boolean;
	/** Whether this user could give the block a text of its own, which it lacks. */
	canAdd: boolean;
}

export function useBlockGuidelines( clientId: string ): BlockGuidelines {
	const found = useSelect(
		( select ) => {
			const ours = select( store );
			const name =
				select( blockEditorStore ).getBlockName( clientId ) ?? '';
			const { canManage, problem } = ours.getSite();
			return {
				applied: ours.getGuidelinesForBlock( clientId ),
				tips: ours.getTips(),
				name,
				title: titleOf( select, name ),
				canManage,
				canAdd:
					canManage &&
					! problem &&
					! ours.getBlockGuideline( name ).trim() &&
					ours.isContentBlock( name ),
			};
		},
		[ clientId ]
	);
	return {
		...found,
		tips: found.tips.filter(
			( { blocks } ) => blocks?.includes( found.name )
		),
	};
}
