import type { ReactNode } from 'react';
import { GuidelineText } from './guideline-text';

export function GuidelineCard( {
	label,
	text,
	action,
}: {
	label: string;
	text: string;
	action?: ReactNode;
} ) {
	return (
		<div className="editor-guidelines-card">
			<div className="editor-guidelines-card__header">
				<h3 dir="auto">{ label }</h3>
				{ action }
			</div>
			<GuidelineText text={ text } />
		</div>
	);
}
