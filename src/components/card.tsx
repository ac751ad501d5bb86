import type { ComponentProps, ReactNode } from 'react';

type Props = ComponentProps< 'div' > & { heading: string; action?: ReactNode };

export function Card( { heading, action, children, ...props }: Props ) {
	return (
		<div className="editor-guidelines-card" { ...props }>
			<div className="editor-guidelines-card__header">
				<h3 dir="auto">{ heading }</h3>
				{ action }
			</div>
			{ children }
		</div>
	);
}
