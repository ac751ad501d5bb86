import { tip } from '@wordpress/icons';
import type { Tip } from '../../types';
import { GuidelineText } from './guideline-text';

export function Tips( { tips }: { tips: Tip[] } ) {
	return tips.map( ( { text }, key ) => (
		<div key={ key } className="editor-guidelines-tip">
			{ tip }
			<GuidelineText text={ text } />
		</div>
	) );
}
