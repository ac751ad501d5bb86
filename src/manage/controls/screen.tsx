import { Button } from '@wordpress/components';
import { useDispatch, useSelect } from '@wordpress/data';
import { useEffect, useRef } from '@wordpress/element';
import { __, isRTL } from '@wordpress/i18n';
import { chevronLeft, chevronRight } from '@wordpress/icons';
import type { ReactNode } from 'react';
import { store } from '../../store';

interface Props {
	title: string;
	/** Selects what gets focus when the screen opens. By default, its title. */
	focus?: string;
	/** A control for the end of the header. */
	action?: ReactNode;
	children: ReactNode;
}

export function Screen( {
	title,
	focus = '[data-screen-title]',
	action,
	children,
}: Props ) {
	// The settings page starts on the list, with nothing to go back to.
	const isHome = useSelect(
		( select ) => ! select( store ).getRoutes().length,
		[]
	);
	const { closeScreen } = useDispatch( store );
	const ref = useRef< HTMLDivElement >( null );
	useEffect( () => {
		if ( ! isHome ) {
			const target = ref.current?.querySelector< HTMLElement >( focus );
			ref.current
				?.closest( '.interface-complementary-area, .wrap' )
				?.scrollIntoView();
			target?.focus();
			if ( target instanceof window.HTMLTextAreaElement ) {
				target.selectionStart = target.value.length;
			}
		}
	}, [ isHome, focus ] );

	return (
		<div ref={ ref }>
			{ ! isHome && (
				<div className="editor-guidelines-screen-header">
					<Button
						size="small"
						icon={ isRTL() ? chevronRight : chevronLeft }
						label={ __( 'Back', 'editor-guidelines' ) }
						onClick={ () => closeScreen() }
					/>
					<h2 tabIndex={ -1 } dir="auto" data-screen-title>
						{ title }
					</h2>
					{ action }
				</div>
			) }
			{ children }
		</div>
	);
}
