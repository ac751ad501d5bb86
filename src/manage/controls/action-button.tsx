import { Button } from '@wordpress/components';
import type { PointerEvent, ReactNode } from 'react';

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

/**
 * A token field hands over what was typed as it loses focus. That may be the change that enables the button,
 * and it may move the button from under the pointer before the press has become a click.
 */
function leaveTokenField( {
	currentTarget: button,
	pointerId,
}: PointerEvent< HTMLElement > ): void {
	if (
		button.ownerDocument.activeElement?.matches( 'input[role="combobox"]' )
	) {
		button.setPointerCapture( pointerId );
		button.focus();
	}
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
			onPointerDown={ leaveTokenField }
			{ ...props }
		/>
	);
}
