import { Button } from '@wordpress/components';
import { useState } from '@wordpress/element';
import { __, sprintf } from '@wordpress/i18n';
import { chevronDown, chevronUp } from '@wordpress/icons';
import { sectionsOf } from '../../guidelines/guide';
import type { Chapter } from '../../guidelines/guide';
import { SectionLink } from './section-link';
import { routeTo } from './use-guide';

const MAX_INDENT = 3;

export const hasHeadings = ( { text }: Chapter ): boolean =>
	/^ {0,3}#{1,6}[ \t]/m.test( text );

function Headings( { chapter }: { chapter: Chapter } ) {
	return (
		<ul>
			{ sectionsOf( chapter ).map(
				( { heading, depth }, place ) =>
					heading && (
						<li
							key={ place }
							style={ {
								paddingInlineStart: `${
									1 + Math.min( depth, MAX_INDENT )
								}em`,
							} }
						>
							<SectionLink route={ routeTo( chapter, place ) }>
								{ heading }
							</SectionLink>
						</li>
					)
			) }
		</ul>
	);
}

function Row( { chapter }: { chapter: Chapter } ) {
	const [ isOpen, setOpen ] = useState( false );
	return (
		<li>
			<div className="editor-guidelines-guide__chapter">
				<SectionLink route={ routeTo( chapter ) }>
					{ chapter.label }
				</SectionLink>
				{ hasHeadings( chapter ) && (
					<Button
						size="small"
						icon={ isOpen ? chevronUp : chevronDown }
						label={ sprintf(
							/* translators: %s: The name of a category. */
							__( 'Headings in %s', 'editor-guidelines' ),
							chapter.label
						) }
						aria-expanded={ isOpen }
						onClick={ () => setOpen( ! isOpen ) }
					/>
				) }
			</div>
			{ isOpen && <Headings chapter={ chapter } /> }
		</li>
	);
}

export function Contents( { chapters }: { chapters: Chapter[] } ) {
	return (
		<nav
			className="editor-guidelines-guide__contents"
			aria-label={ __( 'Contents', 'editor-guidelines' ) }
		>
			<ul>
				{ chapters.map( ( chapter ) => (
					<Row key={ chapter.key } chapter={ chapter } />
				) ) }
			</ul>
		</nav>
	);
}
