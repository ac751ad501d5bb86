import type { ReactNode } from 'react';
import { Card } from './card';
import { GuidelineOpening, GuidelineText } from './guideline-text';

export function GuidelineCard( {
	label,
	text,
	action,
	isWhole,
}: {
	label: string;
	text: string;
	action?: ReactNode;
	isWhole?: boolean;
} ) {
	return (
		<Card heading={ label } action={ action }>
			{ isWhole ? (
				<GuidelineText text={ text } />
			) : (
				<GuidelineOpening text={ text } />
			) }
		</Card>
	);
}
