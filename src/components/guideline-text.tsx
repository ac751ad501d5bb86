import { Button, ExternalLink } from '@wordpress/components';
import { createElement, memo, useMemo, useState } from '@wordpress/element';
import { __ } from '@wordpress/i18n';
import type { ReactNode } from 'react';
import { toPassages } from '../guidelines/markup/passages';
import { toOpening, toPlainText } from '../guidelines/markup/tree';
import type { Branch, Node } from '../guidelines/markup/tree';

interface Options {
	/** That of the text's top headings. */
	level?: number;
	/** Shows each piece of plain text, to mark words in it. */
	show?: ( text: string ) => ReactNode;
}

const DIRECTED = [ 'p', 'h', 'ul', 'ol', 'blockquote', 'pre', 'table' ];

/** In characters: a text that is shown whole, and how much is read to find the opening of a longer one. */
const [ SHORT, READ_AHEAD ] = [ 600, 5000 ];

function Table( { node, options }: { node: Branch; options: Options } ) {
	const [ { tag, children: rows } ] = node.children as Branch[];
	const first = ( rows[ 0 ] as Branch | undefined )?.children ?? [];
	// Where there is no room for its columns, each cell goes under the name of its own.
	const labels =
		tag === 'thead'
			? first.map( ( cell ) => toPlainText( [ cell ] ).slice( 0, 80 ) )
			: [];
	return (
		<div
			className={ `editor-guidelines-table${
				first.length > 2 ? ' has-many-columns' : ''
			}` }
			tabIndex={ 0 }
		>
			<table dir="auto">
				{ toElements( node.children, options, labels ) }
			</table>
		</div>
	);
}

/** Nothing is ever read as HTML. */
function toElements(
	nodes: Node[],
	options: Options,
	labels: string[] = []
): ReactNode[] {
	const { level = 4, show } = options;
	return nodes.map( ( node, key ) => {
		if ( typeof node === 'string' ) {
			return show?.( node ) ?? node;
		}
		const { tag, href, start, depth = 0, align } = node;
		if ( tag === 'table' ) {
			return <Table key={ key } node={ node } options={ options } />;
		}
		const children = toElements( node.children, options, labels );
		return href ? (
			<ExternalLink key={ key } href={ href }>
				{ children }
			</ExternalLink>
		) : (
			createElement(
				tag === 'h' ? `h${ Math.min( 6, level + depth ) }` : tag,
				{
					key,
					start,
					dir: DIRECTED.includes( tag ) ? 'auto' : undefined,
					style: align && { textAlign: align },
					'data-label':
						( tag === 'td' && labels[ key ] ) || undefined,
				},
				children.length ? children : undefined
			)
		);
	} );
}

/** A guideline as elements, with no styles of ours. */
export const Passages = memo(
	( { text, ...options }: Options & { text: string } ) =>
		toElements( toPassages( text ), options )
);

export function GuidelineText( props: Options & { text: string } ) {
	return (
		<div className="editor-guidelines-text">
			<Passages { ...props } />
		</div>
	);
}

/** A short text, or the opening of a long one with a way to read on. */
export const GuidelineOpening = memo( function ( { text }: { text: string } ) {
	const [ isOpen, setOpen ] = useState( false );
	const opening = useMemo( () => {
		if ( text.length <= SHORT ) {
			return undefined;
		}
		const start = toPassages( text.slice( 0, READ_AHEAD ) );
		return (
			toOpening( start ) ??
			( text.length > READ_AHEAD ? start : undefined )
		);
	}, [ text ] );

	return (
		<div className="editor-guidelines-text">
			{ opening && ! isOpen ? (
				toElements( opening, {} )
			) : (
				<Passages text={ text } />
			) }
			{ opening && (
				<Button
					className="editor-guidelines-text__more"
					variant="link"
					aria-expanded={ isOpen }
					onClick={ ( {
						currentTarget,
					}: {
						currentTarget: Element;
					} ) => {
						setOpen( ! isOpen );
						if ( isOpen ) {
							// What is above the button is about to go, and would take the view with it.
							window.setTimeout( () =>
								currentTarget.scrollIntoView( {
									block: 'nearest',
								} )
							);
						}
					} }
				>
					{ isOpen
						? __( 'Show less', 'editor-guidelines' )
						: __( 'Read more', 'editor-guidelines' ) }
				</Button>
			) }
		</div>
	);
} );
