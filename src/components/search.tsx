import { speak } from '@wordpress/a11y';
import { SearchControl } from '@wordpress/components';
import { useDebounce } from '@wordpress/compose';
import { useEffect } from '@wordpress/element';
import { __, _n, sprintf } from '@wordpress/i18n';

interface Props {
	label: string;
	value: string;
	/** Left out while that is not known. */
	found?: number;
	onChange: ( value: string ) => void;
}

/** A search field that says how much it found. */
export function Search( { label, value, found, onChange }: Props ) {
	const announce = useDebounce( speak, 500 );
	useEffect( () => {
		if ( value && found !== undefined ) {
			announce(
				sprintf(
					/* translators: %d: A number. */
					_n(
						'%d result found.',
						'%d results found.',
						found,
						'editor-guidelines'
					),
					found
				)
			);
		}
	}, [ value, found, announce ] );

	return (
		<>
			<SearchControl
				label={ label }
				placeholder={ label }
				value={ value }
				onChange={ onChange }
			/>
			{ !! value && found === 0 && (
				<p className="editor-guidelines-hint">
					{ __( 'Nothing matches.', 'editor-guidelines' ) }
				</p>
			) }
		</>
	);
}
