import { ExternalLink } from '@wordpress/components';
import { Fragment, memo } from '@wordpress/element';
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
export function Passages( { text }: { text: string } ) {
	return toPassages( text ).map( ( { kind: Tag, lines, start }, key ) => (
		<Tag key={ key } dir="auto" start={ start }>
			{ lines.map( ( line, row ) =>
				Tag === 'p' ? (
					<Fragment key={ row }>
						{ row > 0 && <br /> }
						{ inline( line ) }
					</Fragment>
				) : (
					<li key={ row }>{ inline( line ) }</li>
				)
			) }
		</Tag>
	) );
}

export const GuidelineText = memo( ( { text }: { text: string } ) => (
	<div className="editor-guidelines-text">
		<Passages text={ text } />
	</div>
) );
