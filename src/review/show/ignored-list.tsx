import { Button } from '@wordpress/components';
import { useState } from '@wordpress/element';
import { __, sprintf } from '@wordpress/i18n';
import { chevronDown, chevronUp } from '@wordpress/icons';
import type { MouseEvent } from 'react';
import { excerptOf } from '../../checks/excerpt';
import { isAnchor } from '../../checks/ignored';
import { Sentence } from '../../components/excerpt';
import { stopIgnoring } from '../run/ignore';
import { useLive } from '../run/live';
import { FindingSummary } from './finding-summary';
import { leave } from './leave';
import { usePage } from './use-page';

/** What is ignored and is still in the post. */
export function IgnoredList() {
	const [ isOpen, setOpen ] = useState( false );
	const ignored = [ ...useLive( ( state ) => state.ignored ) ].filter(
		( [ , findings ] ) => findings.length
	);
	const [ shown, more ] = usePage( ignored );
	return (
		ignored.length > 0 && (
			<>
				<Button
					size="compact"
					className="editor-guidelines-link"
					icon={ isOpen ? chevronUp : chevronDown }
					iconPosition="right"
					aria-expanded={ isOpen }
					onClick={ () => setOpen( ! isOpen ) }
				>
					{ sprintf(
						/* translators: %d: A number. */
						__( 'Ignored (%d)', 'editor-guidelines' ),
						new Set(
							ignored.flatMap( ( [ , findings ] ) => findings )
						).size
					) }
				</Button>
				{ isOpen && (
					<ul
						className="editor-guidelines-findings"
						aria-label={ __(
							'Ignored findings',
							'editor-guidelines'
						) }
					>
						{ shown.map( ( [ entry, [ located ] ] ) => {
							const excerpt =
								isAnchor( entry ) && excerptOf( located );
							return (
								<li
									key={ entry }
									className="editor-guidelines-finding"
								>
									<FindingSummary
										finding={ located.finding }
										place={
											isAnchor( entry )
												? undefined
												: __(
														'In this post',
														'editor-guidelines'
												  )
										}
									/>
									{ excerpt && <Sentence { ...excerpt } /> }
									<div className="editor-guidelines-actions">
										<Button
											size="small"
											variant="secondary"
											onClick={ ( {
												currentTarget,
											}: MouseEvent ) => {
												leave( currentTarget, () =>
													stopIgnoring( [ entry ] )
												);
											} }
										>
											{ __(
												'Stop ignoring',
												'editor-guidelines'
											) }
										</Button>
									</div>
								</li>
							);
						} ) }
					</ul>
				) }
				{ isOpen && more }
			</>
		)
	);
}
