import type { ReactNode } from 'react';
import { Card } from './card';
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
		<Card heading={ label } action={ action }>
			<GuidelineText text={ text } />
		</Card>
	);
}
