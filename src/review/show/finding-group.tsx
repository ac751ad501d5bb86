import { VisuallyHidden } from '@wordpress/components';
import { useRegistry } from '@wordpress/data';
import { memo } from '@wordpress/element';
import { __, _n, sprintf } from '@wordpress/i18n';
import type { ReactNode } from 'react';
import { excerptOf } from '../../checks/excerpt';
import { Sentence } from '../../components/excerpt';
import { levelLabels } from '../../components/level';
import type { OpenFinding } from '../../store/types';
import { useLive } from '../run/live';
import { EditPattern } from './edit-pattern';
import { ExceptionButton } from './exception-button';
import { FixButtons, IgnoreButton, WhyLink } from './finding-buttons';
import { FindingSummary, placeOf } from './finding-summary';
import { leave } from './leave';
import { reveal } from './reveal';
import { usePage } from './use-page';

/** It alone follows the typing in its sentence. `isNeeded` even if the words are all of it. */
function InSentence( { id, isNeeded }: { id: string; isNeeded?: boolean } ) {
	const located = useLive( ( { open } ) => open.get( id ) );
	const excerpt = located && excerptOf( located );
	return excerpt && ( isNeeded || excerpt.before || excerpt.after ) ? (
		<Sentence { ...excerpt } />
	) : null;
}

function GoTo( {
	item,
	isCurrent,
	children,
}: {
	item: OpenFinding;
	isCurrent: boolean;
	children: ReactNode;
} ) {
	const registry = useRegistry();
	return (
		<button
			type="button"
			className="editor-guidelines-finding__summary"
			aria-current={ isCurrent || undefined }
			onClick={ () => reveal( registry, item ) }
		>
			{ children }
		</button>
	);
}

interface Props {
	items: OpenFinding[];
	/** The ID of the one at the caret. */
	current?: string;
}

function Repeats( { items, current }: Props ) {
	const [ shown, more ] = usePage( items, 3, ( { id } ) => id === current );
	return (
		<>
			<ul className="editor-guidelines-finding__repeats">
				{ shown.map( ( item ) => (
					<li key={ item.id }>
						<GoTo item={ item } isCurrent={ item.id === current }>
							<VisuallyHidden as="span">
								{ levelLabels()[ item.finding.level ] }{ ' ' }
								{ placeOf( item.finding ) }{ ' ' }
								{ item.finding.text }
							</VisuallyHidden>{ ' ' }
							{ ( item.finding.block !== 'core/paragraph' ||
								! item.finding.text ) && (
								<span
									className="editor-guidelines-finding__place"
									aria-hidden
								>
									{ placeOf( item.finding ) }
								</span>
							) }
							<InSentence id={ item.id } isNeeded />
							{ item.finding.quoted && (
								<span className="editor-guidelines-finding__place">
									{ __(
										'This is in a quotation.',
										'editor-guidelines'
									) }
								</span>
							) }
						</GoTo>
						<div className="editor-guidelines-actions">
							<FixButtons item={ item } act={ leave } />
							<IgnoreButton
								item={ item }
								act={ leave }
								where="here"
							/>
						</div>
					</li>
				) ) }
			</ul>
			{ more }
		</>
	);
}

/** A finding, with its repeats. */
export const FindingGroup = memo(
	function ( { items, current }: Props ) {
		const [ item ] = items;
		const { finding } = item;
		const isAlone = items.length === 1;
		return (
			<li className="editor-guidelines-finding">
				{ isAlone ? (
					<GoTo item={ item } isCurrent={ item.id === current }>
						<FindingSummary finding={ finding } />{ ' ' }
						<InSentence id={ item.id } />
					</GoTo>
				) : (
					<>
						<FindingSummary
							finding={ { ...finding, quoted: undefined } }
							place={ sprintf(
								/* translators: %d: A number. */
								_n(
									'%d time',
									'%d times',
									items.length,
									'editor-guidelines'
								),
								items.length
							) }
						/>
						<Repeats items={ items } current={ current } />
					</>
				) }
				<div className="editor-guidelines-actions">
					{ isAlone && <FixButtons item={ item } act={ leave } /> }
					{ finding.pattern && <EditPattern finding={ finding } /> }
					<IgnoreButton
						item={ item }
						act={ leave }
						where={ isAlone ? 'here' : 'post' }
						isOnly={ isAlone }
					/>
					<ExceptionButton item={ item } />
					<WhyLink finding={ finding } />
				</div>
			</li>
		);
	},
	( a, b ) =>
		a.current === b.current &&
		a.items.length === b.items.length &&
		a.items.every( ( item, place ) => item === b.items[ place ] )
);
