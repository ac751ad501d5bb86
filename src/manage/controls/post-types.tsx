import { BaseControl, CheckboxControl } from '@wordpress/components';
import { __ } from '@wordpress/i18n';
import { useSite } from '../../store/use-site';

export function PostTypes( {
	value = [],
	onChange,
}: {
	value?: string[];
	onChange: ( value: string[] ) => void;
} ) {
	const labels = useSite().postTypes;
	return (
		<fieldset className="editor-guidelines-fieldset">
			<BaseControl.VisualLabel as="legend">
				{ __( 'Only for', 'editor-guidelines' ) }
			</BaseControl.VisualLabel>
			{ /* A type whose plugin is off stays in the list while it is chosen. */ }
			{ [ ...new Set( [ ...Object.keys( labels ), ...value ] ) ].map(
				( name ) => (
					<CheckboxControl
						key={ name }
						label={ labels[ name ] ?? name }
						checked={ value.includes( name ) }
						onChange={ ( isOn ) =>
							onChange(
								isOn
									? [ ...value, name ]
									: value.filter(
											( other ) => other !== name
									  )
							)
						}
					/>
				)
			) }
			<p className="editor-guidelines-help">
				{ __(
					'With none chosen, it applies to every post type.',
					'editor-guidelines'
				) }
			</p>
		</fieldset>
	);
}
