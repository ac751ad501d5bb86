import { VisuallyHidden } from '@wordpress/components';
import { useMemo } from '@wordpress/element';
import { __ } from '@wordpress/i18n';
import { diffWordsWithSpace } from 'diff';

/** Texts with little in common read better whole, and long ones would take quadratic time. */
function compare( before: string, after: string ) {
	const parts = diffWordsWithSpace( before, after, { maxEditLength: 1000 } );
	const shared = parts
		?.filter(
			( { added, removed, value } ) =>
				! added && ! removed && value.trim()
		)
		.map( ( { value } ) => value )
		.join( '' );
	return parts &&
		Number( shared?.length ) >= Math.min( before.length, after.length ) / 3
		? parts
		: [
				{ value: before, removed: true, added: false },
				{ value: '\n', removed: false, added: false },
				{ value: after, removed: false, added: true },
		  ];
}

export function WordDiff( {
	before,
	after,
}: {
	before: string;
	after: string;
} ) {
	const parts = useMemo( () => compare( before, after ), [ before, after ] );
	return (
		<p className="editor-guidelines-diff" dir="auto">
			{ parts.map( ( { value, added, removed }, key ) => {
				if ( ! value || ( ! added && ! removed ) ) {
					return value;
				}
				const Tag = added ? 'ins' : 'del';
				return (
					<span key={ key }>
						<VisuallyHidden as="span">
							{ added
								? __( 'Added:', 'editor-guidelines' )
								: __( 'Removed:', 'editor-guidelines' ) }
						</VisuallyHidden>
						<Tag>{ value }</Tag>
					</span>
				);
			} ) }
		</p>
	);
}
