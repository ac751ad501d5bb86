import { Button, ExternalLink } from '@wordpress/components';
import { useRegistry, useSelect } from '@wordpress/data';
import { memo, useRef, useState } from '@wordpress/element';
import { __, sprintf } from '@wordpress/i18n';
import type { OpenFinding } from '../store/types';
import { EditPattern } from './edit-pattern';
import { ExceptionButton } from './exception-button';
import { FindingSummary } from './finding-summary';
import { fix } from './fix';
import { FixButtons } from './fix-buttons';
import { ignore, ignoredKeys } from './ignore';
import { reveal } from './reveal';

const PAGE = 25;

/** For a control that is about to go: gives focus to the finding that takes its place. */
export function leave( control: Element ): void {
	const item = control.closest( 'li' );
	const list = item?.parentElement;
	const place = [ ...( list?.children ?? [] ) ].indexOf( item as Element );
	const home = control.closest< HTMLElement >( '[data-findings-home]' );
	const region = control.closest< HTMLElement >( '[role="region"]' );
	window.setTimeout( () => {
		const next = list?.isConnected
			? list.children[ place ] ?? list.lastElementChild
			: null;
		(
			next?.querySelector( 'button' ) ??
			( home?.isConnected ? home : region )
		)?.focus();
	} );
}

const Item = memo( function ( {
	item,
	canIgnore,
}: {
	item: OpenFinding;
	canIgnore: boolean;
} ) {
	const registry = useRegistry();
	const { level, link = '', name } = item.finding;
	return (
		<li className="editor-guidelines-finding">
			<button
				type="button"
				className="editor-guidelines-finding__summary"
				onClick={ () => reveal( registry, item ) }
			>
				<FindingSummary finding={ item.finding } />
			</button>
			<div className="editor-guidelines-actions">
				<FixButtons item={ item } onLeave={ leave } />
				{ item.finding.pattern && (
					<EditPattern finding={ item.finding } />
				) }
				<ExceptionButton item={ item } />
				{ canIgnore && level !== 'required' && (
					<Button
						size="small"
						variant="tertiary"
						onClick={ ( {
							currentTarget,
						}: {
							currentTarget: Element;
						} ) => {
							leave( currentTarget );
							ignore( item );
						} }
					>
						{ __( 'Ignore', 'editor-guidelines' ) }{ ' ' }
					</Button>
				) }
				{ /^https?:\/\//i.test( link ) && (
					<ExternalLink href={ link } title={ name }>
						{ __( 'Why', 'editor-guidelines' ) }
					</ExternalLink>
				) }
			</div>
		</li>
	);
} );

export function FindingList( { findings }: { findings: OpenFinding[] } ) {
	const registry = useRegistry();
	const [ shown, setShown ] = useState( PAGE );
	const ref = useRef< HTMLUListElement >( null );
	// Patterns and templates have nowhere to store it.
	const canIgnore = useSelect( ( select ) => !! ignoredKeys( select ), [] );
	const fixable = findings.filter(
		( { canFix, finding } ) => canFix && ! finding.quoted
	);

	return (
		findings.length > 0 && (
			<>
				{ fixable.length > 1 && (
					<Button
						size="compact"
						variant="secondary"
						className="editor-guidelines-link"
						onClick={ ( {
							currentTarget,
						}: {
							currentTarget: Element;
						} ) => {
							leave( currentTarget );
							fix( registry, fixable );
						} }
					>
						{ sprintf(
							/* translators: %d: A number. */
							__( 'Fix all (%d)', 'editor-guidelines' ),
							fixable.length
						) }
					</Button>
				) }
				<ul
					ref={ ref }
					className="editor-guidelines-findings"
					aria-label={ __( 'Findings', 'editor-guidelines' ) }
				>
					{ findings.slice( 0, shown ).map( ( item ) => (
						<Item
							key={ item.id }
							item={ item }
							canIgnore={ canIgnore }
						/>
					) ) }
				</ul>
				{ findings.length > shown && (
					<Button
						variant="link"
						onClick={ () => {
							ref.current?.lastElementChild
								?.querySelector( 'button' )
								?.focus();
							setShown( shown + PAGE );
						} }
					>
						{ __( 'Show more', 'editor-guidelines' ) }
					</Button>
				) }
			</>
		)
	);
}
