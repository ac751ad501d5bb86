import { InspectorControls } from '@wordpress/block-editor';
import {
	BaseControl,
	CheckboxControl,
	Notice,
	PanelBody,
	SelectControl,
	ToggleControl,
} from '@wordpress/components';
import { useSelect } from '@wordpress/data';
import { __, sprintf } from '@wordpress/i18n';
import { Passages } from '../components/guideline-text';
import { isBlockId } from '../guidelines/entries';
import { store } from '../store';
import { isPublic } from './is-public';

export interface Attributes {
	categories: string[];
	showHeadings: boolean;
	level: number;
}

export default function Edit( {
	attributes,
	setAttributes,
}: {
	attributes: Attributes;
	setAttributes: ( changes: Partial< Attributes > ) => void;
} ) {
	const { categories, showHeadings, level } = attributes;
	const entries = useSelect( ( select ) => select( store ).getEntries(), [] );
	const all = [ ...entries.keys() ].filter( ( id ) => ! isBlockId( id ) );
	const chosen = categories.length
		? categories
		: all.filter( ( id ) => isPublic( entries.get( id ) ) );
	const labelOf = ( id: string ): string => entries.get( id )?.label ?? id;
	const Heading = `h${ level }` as 'h2';
	const note = ( text: string, key?: string ) => (
		<Notice
			key={ key }
			status="warning"
			isDismissible={ false }
			spokenMessage=""
		>
			{ text }
		</Notice>
	);

	return (
		<>
			<InspectorControls>
				<PanelBody title={ __( 'Settings', 'editor-guidelines' ) }>
					<div className="editor-guidelines-stack">
						<fieldset className="editor-guidelines-stack">
							<BaseControl.VisualLabel as="legend">
								{ __(
									'Guideline categories',
									'editor-guidelines'
								) }
							</BaseControl.VisualLabel>
							{ [ ...new Set( [ ...all, ...categories ] ) ].map(
								( id ) => (
									<CheckboxControl
										key={ id }
										label={ labelOf( id ) }
										checked={ categories.includes( id ) }
										onChange={ ( isOn ) =>
											setAttributes( {
												categories: isOn
													? [ ...categories, id ]
													: categories.filter(
															( other ) =>
																other !== id
													  ),
											} )
										}
									/>
								)
							) }
							<p className="editor-guidelines-hint">
								{ __(
									'With none chosen, every public category is shown.',
									'editor-guidelines'
								) }
							</p>
						</fieldset>
						<ToggleControl
							label={ __( 'Show headings', 'editor-guidelines' ) }
							checked={ showHeadings }
							onChange={ ( isOn ) =>
								setAttributes( { showHeadings: isOn } )
							}
						/>
						{ showHeadings && (
							<SelectControl
								label={ __(
									'Heading level',
									'editor-guidelines'
								) }
								value={ String( level ) }
								options={ [ 2, 3, 4, 5, 6 ].map(
									( number ) => ( {
										value: String( number ),
										label: `H${ number }`,
									} )
								) }
								onChange={ ( value ) =>
									setAttributes( { level: Number( value ) } )
								}
							/>
						) }
					</div>
				</PanelBody>
			</InspectorControls>
			{ ! chosen.length &&
				note(
					__(
						'No category is public yet. Whoever manages the guidelines can make one public.',
						'editor-guidelines'
					)
				) }
			{ chosen.map( ( id ) => {
				const entry = entries.get( id );
				return isPublic( entry ) ? (
					<div
						key={ id }
						className="wp-block-editor-guidelines-guidelines__category"
					>
						{ showHeadings && (
							<Heading dir="auto">{ entry.label }</Heading>
						) }
						<Passages
							text={ entry.guidelines }
							level={ level + Number( showHeadings ) }
						/>
					</div>
				) : (
					note(
						sprintf(
							/* translators: %s: The name of a category. */
							__(
								'“%s” is not public or has no text, so visitors will not see it.',
								'editor-guidelines'
							),
							labelOf( id )
						),
						id
					)
				);
			} ) }
		</>
	);
}
