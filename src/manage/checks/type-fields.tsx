import { getBlockType } from '@wordpress/blocks';
import {
	CheckboxControl,
	SelectControl,
	TextControl,
	TextareaControl,
} from '@wordpress/components';
import { useState } from '@wordpress/element';
import { __ } from '@wordpress/i18n';
import type { Term } from '../../checks/text/term-index';
import type { Check } from '../../guidelines/types';
import { TermTable } from './term-table';

export interface FieldProps {
	check: Check;
	set: ( fields: Partial< Check > ) => void;
}

type Named = FieldProps & { name: string; label: string };

function NumberField( { check, set, name, label }: Named ) {
	return (
		<TextControl
			__next40pxDefaultSize
			type="number"
			min={ 0 }
			label={ label }
			value={ String( check[ name ] ?? '' ) }
			onChange={ ( text ) =>
				set( {
					[ name ]:
						text === ''
							? undefined
							: Math.max( 0, Math.floor( +text ) ),
				} )
			}
		/>
	);
}

function Choice( {
	check,
	set,
	name,
	label,
	choices,
}: Named & { choices: Record< string, string > } ) {
	return (
		<SelectControl
			__next40pxDefaultSize
			label={ label }
			value={ String( check[ name ] ) }
			options={ Object.entries( choices ).map( ( [ value, text ] ) => ( {
				value,
				label: text,
			} ) ) }
			onChange={ ( value ) => set( { [ name ]: value } ) }
		/>
	);
}

const toLines = ( text: string ): string[] =>
	text
		.split( '\n' )
		.map( ( line ) => line.trim() )
		.filter( Boolean );

function Lines( { check, set, name, label }: Named ) {
	// The text is kept as typed, or a new line would be tidied away before anything is on it.
	const [ lastTyped, setText ] = useState( '' );
	const saved = ( ( check[ name ] ?? [] ) as unknown[] ).join( '\n' );
	// They differ when the list has come from elsewhere, such as another admin's save.
	const text =
		toLines( lastTyped ).join( '\n' ) === saved ? lastTyped : saved;
	return (
		<TextareaControl
			label={ label }
			help={ __( 'One on each line.', 'editor-guidelines' ) }
			rows={ 3 }
			dir="auto"
			value={ text }
			onChange={ ( typed ) => {
				const lines = toLines( typed );
				setText( typed );
				set( { [ name ]: lines.length ? lines : undefined } );
			} }
		/>
	);
}

function MinAndMax( props: FieldProps ) {
	return (
		<div className="editor-guidelines-pair">
			<NumberField
				{ ...props }
				name="min"
				label={ __( 'At least', 'editor-guidelines' ) }
			/>
			<NumberField
				{ ...props }
				name="max"
				label={ __( 'At most', 'editor-guidelines' ) }
			/>
		</div>
	);
}

function AttributeFields( {
	block,
	...props
}: FieldProps & { block: string } ) {
	const { check, set } = props;
	const names = [
		String( check.name ),
		...Object.keys( getBlockType( block )?.attributes ?? {} ),
	];
	const choices = Object.fromEntries(
		names.map( ( name ) => [
			name,
			name || __( 'Choose…', 'editor-guidelines' ),
		] )
	);
	return (
		<>
			<Choice
				{ ...props }
				name="name"
				label={ __( 'Setting', 'editor-guidelines' ) }
				choices={ choices }
			/>
			<CheckboxControl
				label={ __( 'Must be filled in', 'editor-guidelines' ) }
				checked={ !! check.required }
				onChange={ ( isOn ) => set( { required: isOn || undefined } ) }
			/>
			<Lines
				{ ...props }
				name="allowed"
				label={ __( 'Allowed values', 'editor-guidelines' ) }
			/>
		</>
	);
}

/** The fields that a check has because of its type. */
export function TypeFields( { id, ...props }: FieldProps & { id: string } ) {
	const { check, set } = props;
	switch ( check.type ) {
		case 'terms':
			return (
				<>
					<TermTable
						terms={ check.terms as Term[] }
						hasForms={ !! check.forms }
						onChange={ ( terms ) => set( { terms } ) }
						onChangeForms={ ( isOn ) =>
							set( { forms: isOn || undefined } )
						}
					/>
					<Lines
						{ ...props }
						name="except"
						label={ __(
							'Names and phrases to leave alone',
							'editor-guidelines'
						) }
					/>
				</>
			);
		case 'length':
			return (
				<>
					<Choice
						{ ...props }
						name="unit"
						label={ __( 'Measured in', 'editor-guidelines' ) }
						choices={ {
							characters: __( 'Characters', 'editor-guidelines' ),
							words: __( 'Words', 'editor-guidelines' ),
							sentences: __( 'Sentences', 'editor-guidelines' ),
						} }
					/>
					<MinAndMax { ...props } />
				</>
			);
		case 'sentence_length':
			return (
				<NumberField
					{ ...props }
					name="max"
					label={ __(
						'Most words in a sentence',
						'editor-guidelines'
					) }
				/>
			);
		case 'case':
			return (
				<>
					<Choice
						{ ...props }
						name="style"
						label={ __( 'Style', 'editor-guidelines' ) }
						choices={ {
							sentence: __(
								'Sentence case',
								'editor-guidelines'
							),
							title: __( 'Title Case', 'editor-guidelines' ),
						} }
					/>
					<Lines
						{ ...props }
						name="except"
						label={ __(
							'Names to leave alone',
							'editor-guidelines'
						) }
					/>
				</>
			);
		case 'ending':
			return (
				<TextControl
					__next40pxDefaultSize
					label={ __( 'Marks to avoid', 'editor-guidelines' ) }
					value={ String( check.avoid ) }
					onChange={ ( avoid ) => set( { avoid } ) }
				/>
			);
		case 'alt_text':
			return (
				<NumberField
					{ ...props }
					name="max"
					label={ __(
						'Most characters (optional)',
						'editor-guidelines'
					) }
				/>
			);
		case 'link_text':
			return (
				<Lines
					{ ...props }
					name="avoid"
					label={ __( 'Link texts to avoid', 'editor-guidelines' ) }
				/>
			);
		case 'attribute':
			return <AttributeFields { ...props } block={ id } />;
		case 'count':
			return <MinAndMax { ...props } />;
		default:
			return null;
	}
}
