/** The usual control for each type of field. */
import {
	CheckboxControl,
	SelectControl,
	TextControl,
	TextareaControl,
} from '@wordpress/components';
import { useState } from '@wordpress/element';
import { __ } from '@wordpress/i18n';
import type { CheckField } from '../../../types';
import { translate } from '../../checks/declarations';
import { expressionFault } from './expression-fault';

export type Values = Record< string, unknown >;

export interface FieldProps {
	/** The entry that the check is under. */
	id: string;
	field: CheckField;
	/** Of the check, or of one of its rows. */
	values: Values;
	set: ( changes: Values ) => void;
}

const texts = ( { name, label, help }: CheckField ) => ( {
	label: translate( label ) || name,
	help: translate( help ) || undefined,
} );

/** What the controls for a line of text have in common. */
const oneLine = ( { field, values, set }: FieldProps ) => ( {
	...texts( field ),
	value: String( values[ field.name ] ?? '' ),
	onChange: ( text: string ) =>
		set( { [ field.name ]: text || field.required ? text : undefined } ),
} );

export function Text( props: FieldProps ) {
	const { field } = props;
	return (
		<TextControl
			{ ...oneLine( props ) }
			dir="auto"
			type={ field.type === 'url' ? 'url' : 'text' }
			placeholder={ String( field.default ?? '' ) }
		/>
	);
}

export function Expression( props: FieldProps ) {
	const { help, ...control } = oneLine( props );
	const fault = expressionFault( props.field.name, props.values );
	return (
		<TextControl
			{ ...control }
			help={ fault ?? help }
			aria-invalid={ !! fault }
			dir="ltr"
			spellCheck={ false }
			autoCapitalize="off"
		/>
	);
}

export function WholeNumber( props: FieldProps ) {
	const { field, set } = props;
	return (
		<TextControl
			{ ...oneLine( props ) }
			type="number"
			min={ 0 }
			placeholder={ String( field.default ?? '' ) }
			onChange={ ( text ) =>
				set( {
					[ field.name ]:
						text === ''
							? undefined
							: Math.max( 0, Math.floor( +text ) ),
				} )
			}
		/>
	);
}

export function Flag( { field, values, set }: FieldProps ) {
	return (
		<CheckboxControl
			{ ...texts( field ) }
			checked={ !! ( values[ field.name ] ?? field.default ) }
			onChange={ ( isOn ) =>
				set( {
					[ field.name ]:
						isOn === !! field.default ? undefined : isOn,
				} )
			}
		/>
	);
}

export function Choice( { field, values, set }: FieldProps ) {
	const value = String( values[ field.name ] ?? field.default ?? '' );
	const choices = {
		...( ! value && { '': __( 'Choose…', 'editor-guidelines' ) } ),
		...field.choices,
	};
	return (
		<SelectControl
			{ ...texts( field ) }
			value={ value }
			options={ Object.entries( choices ).map( ( [ key, label ] ) => ( {
				value: key,
				label: translate( label ),
			} ) ) }
			onChange={ ( chosen ) => set( { [ field.name ]: chosen } ) }
		/>
	);
}

const toLines = ( text: string ): string[] =>
	text
		.split( '\n' )
		.map( ( line ) => line.trim() )
		.filter( Boolean );

export function Lines( { field, values, set }: FieldProps ) {
	// The text is kept as typed, or a new line would be tidied away before anything is on it.
	const [ lastTyped, setText ] = useState( '' );
	const saved = ( ( values[ field.name ] ?? [] ) as unknown[] ).join( '\n' );
	// They differ when the list has come from elsewhere, such as another admin's save.
	const text =
		toLines( lastTyped ).join( '\n' ) === saved ? lastTyped : saved;
	const { label, help = __( 'One on each line.', 'editor-guidelines' ) } =
		texts( field );
	return (
		<TextareaControl
			label={ label }
			help={ help }
			rows={ Math.min( Math.max( text.split( '\n' ).length, 2 ), 8 ) }
			dir="auto"
			value={ text }
			onChange={ ( typed ) => {
				const lines = toLines( typed );
				setText( typed );
				set( { [ field.name ]: lines.length ? lines : undefined } );
			} }
		/>
	);
}
