import { VisuallyHidden } from '@wordpress/components';
import { useMemo } from '@wordpress/element';
import { __ } from '@wordpress/i18n';
import { diffWordsWithSpace } from 'diff';

export function WordDiff( {
	before,
	after,
}: {
	before: string;
	after: string;
} ) {
	const parts = useMemo(
		() =>
			// Long texts with little in common take quadratic time, and read better whole.
			diffWordsWithSpace( before, after, { maxEditLength: 1000 } ) ?? [
				{ value: before, removed: true, added: false },
				{ value: after, removed: false, added: true },
			],
		[ before, after ]
	);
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
