import { Button } from '@wordpress/components';
import type { ReactNode } from 'react';

interface Props {
	variant?: 'primary' | 'secondary' | 'tertiary';
	type?: 'submit';
	isDestructive?: boolean;
	isBusy?: boolean;
	disabled?: boolean;
	'aria-label'?: string;
	onClick?: () => void;
	children: ReactNode;
}

/** A button that keeps focus while it is busy or disabled. */
export function ActionButton( {
	variant = 'secondary',
	disabled,
	...props
}: Props ) {
	return (
		<Button
			__next40pxDefaultSize
			accessibleWhenDisabled
			variant={ variant }
			disabled={ disabled || props.isBusy }
			{ ...props }
		/>
	);
}
