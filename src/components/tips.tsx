import { tip } from '@wordpress/icons';
import type { Tip } from '../../types';
import { GuidelineOpening } from './guideline-text';

export function Tips( { tips }: { tips: Tip[] } ) {
	return tips.map( ( { text }, key ) => (
		<div key={ key } className="editor-guidelines-tip">
			{ tip }
			<GuidelineOpening text={ text } />
		</div>
	) );
}
