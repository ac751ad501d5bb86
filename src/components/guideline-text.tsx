import { ExternalLink } from '@wordpress/components';
import { memo } from '@wordpress/element';
import type { ReactNode } from 'react';
import { toPassages, toSpans } from '../guidelines/markup';

function inline( line: string ): ReactNode[] {
	return toSpans( line ).map( ( { kind, text, href }, key ) => {
		if ( href ) {
			return (
				<ExternalLink key={ key } href={ href }>
					{ text }
				</ExternalLink>
			);
		}
		if ( kind === 'bold' ) {
			return <strong key={ key }>{ inline( text ) }</strong>;
		}
		return kind === 'code' ? <code key={ key }>{ text }</code> : text;
	} );
}

/** A guideline as elements. Nothing in it is ever read as HTML. */
export const GuidelineText = memo( function ( { text }: { text: string } ) {
	return (
		<div className="editor-guidelines-text">
			{ toPassages( text ).map( ( { kind: Tag, lines, start }, key ) => (
				<Tag key={ key } dir="auto" start={ start }>
					{ Tag === 'p'
						? inline( lines.join( '\n' ) )
						: lines.map( ( line, item ) => (
								<li key={ item }>{ inline( line ) }</li>
						  ) ) }
				</Tag>
			) ) }
		</div>
	);
} );
