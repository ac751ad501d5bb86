import { Icon } from '@wordpress/components';
import { useState } from '@wordpress/element';
import { chevronDown, chevronUp } from '@wordpress/icons';
import type { ReactNode } from 'react';

interface Props {
	title: string;
	lines: string[];
	initialOpen?: boolean;
	children: ReactNode;
}

/** An item of a list that unfolds. Its content is rendered only while it is open. */
export function Disclosure( {
	title,
	lines,
	initialOpen = false,
	children,
}: Props ) {
	const [ isOpen, setOpen ] = useState( initialOpen );
	return (
		<li>
			<button
				type="button"
				className="editor-guidelines-row"
				aria-expanded={ isOpen }
				onClick={ () => setOpen( ! isOpen ) }
			>
				<span className="editor-guidelines-row__body">
					<span className="editor-guidelines-row__title">
						{ title }
					</span>
					{ lines.filter( Boolean ).map( ( line, key ) => (
						<span
							key={ key }
							className="editor-guidelines-row__text"
							dir="auto"
						>
							{ line }
						</span>
					) ) }
				</span>
				<Icon icon={ isOpen ? chevronUp : chevronDown } />
			</button>
			{ isOpen && (
				<div className="editor-guidelines-row__details">
					{ children }
				</div>
			) }
		</li>
	);
}
