import { Icon } from '@wordpress/components';
import { isRTL } from '@wordpress/i18n';
import { chevronLeftSmall, chevronRightSmall } from '@wordpress/icons';
import type { ReactNode } from 'react';

interface Props {
	icon?: ReactNode;
	title: string;
	text?: string;
	badges?: string[];
	onClick: () => void;
}

/** An item of a list that leads to another screen. */
export function Row( { icon, title, text, badges = [], ...button }: Props ) {
	return (
		<li>
			<button
				type="button"
				className="editor-guidelines-row"
				{ ...button }
			>
				{ icon }
				<span className="editor-guidelines-row__body">
					<span className="editor-guidelines-row__title">
						<bdi>{ title }</bdi>
						{ badges.map( ( badge ) => (
							<span
								key={ badge }
								className="editor-guidelines-badge"
							>
								{ ` ${ badge }` }
							</span>
						) ) }
					</span>
					{ !! text && (
						<span
							className="editor-guidelines-row__text"
							dir="auto"
						>
							{ text.replace( /^(.{200}).+/su, '$1…' ) }
						</span>
					) }
				</span>
				<Icon icon={ isRTL() ? chevronLeftSmall : chevronRightSmall } />
			</button>
		</li>
	);
}
