import { Button } from '@wordpress/components';
import { useState } from '@wordpress/element';
import { __ } from '@wordpress/i18n';
import { GuidelineText } from '../../components/guideline-text';
import { LIMITS } from '../../guidelines/limits';
import { LimitedText } from '../controls/limited-text';

interface Props {
	description?: string;
	value: string;
	onChange: ( value: string ) => void;
}

/** An entry's text, to edit or to read as authors will. */
export function GuidelineField( { description, value, onChange }: Props ) {
	const [ isReading, setReading ] = useState( false );
	const choice = ( label: string, isOn: boolean ) => (
		<Button
			size="compact"
			isPressed={ isReading === isOn }
			onClick={ () => setReading( isOn ) }
		>
			{ label }
		</Button>
	);
	return (
		<>
			<div className="editor-guidelines-actions">
				{ choice( __( 'Write', 'editor-guidelines' ), false ) }
				{ choice( __( 'Read', 'editor-guidelines' ), true ) }
			</div>
			{ isReading ? (
				<GuidelineText
					text={
						value.trim()
							? value
							: __( 'There is no text yet.', 'editor-guidelines' )
					}
					level={ 3 }
				/>
			) : (
				<LimitedText
					label={ __( 'Guideline', 'editor-guidelines' ) }
					help={ [
						description,
						__(
							'You can use Markdown: # headings, lists, **bold**, > quotations, tables, `code` and links.',
							'editor-guidelines'
						),
					].join( ' ' ) }
					value={ value }
					limit={ LIMITS.guideline }
					rows={ value.length > 1500 ? 20 : 8 }
					onChange={ onChange }
				/>
			) }
		</>
	);
}
