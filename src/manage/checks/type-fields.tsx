import { getBlockType } from '@wordpress/blocks';
import { Button } from '@wordpress/components';
import { __, sprintf } from '@wordpress/i18n';
import type { ComponentType } from 'react';
import type { CheckField } from '../../../types';
import { activeFields, translate } from '../../checks/declarations';
import { ActionButton } from '../controls/action-button';
import { Pager, usePage } from '../controls/pager';
import {
	Choice,
	Expression,
	Flag,
	Lines,
	Text,
	WholeNumber,
} from './field-controls';
import type { FieldProps, Values } from './field-controls';
import { PostField } from './post-field';
import { TermTable } from './term-table';

const ROWS = 5;

function Attribute( props: FieldProps ) {
	const names = [
		String( props.values.name ),
		...Object.keys( getBlockType( props.id )?.attributes ?? {} ),
	];
	const choices = Object.fromEntries(
		names.filter( Boolean ).map( ( name ) => [ name, name ] )
	);
	return <Choice { ...props } field={ { ...props.field, choices } } />;
}

function Rows( { id, field, values, set }: FieldProps ) {
	const rows = ( values[ field.name ] ?? [] ) as Values[];
	const { shown, first, setPage, pager } = usePage( rows, ROWS );
	const change = ( place: number, row?: Values ) =>
		set( {
			[ field.name ]: rows.flatMap( ( other, index ) =>
				index === place ? row ?? [] : other
			),
		} );
	return (
		<>
			{ shown.map( ( row, offset ) => (
				<div
					key={ first + offset }
					role="group"
					className="editor-guidelines-stack"
					aria-label={ sprintf(
						/* translators: 1: The name of a list. 2: A row's number. */
						__( '%1$s, row %2$d', 'editor-guidelines' ),
						translate( field.label ) || field.name,
						first + offset + 1
					) }
				>
					<Fields
						id={ id }
						fields={ field.fields }
						values={ row }
						set={ ( changes ) =>
							change( first + offset, { ...row, ...changes } )
						}
					/>
					<Button
						className="editor-guidelines-link"
						variant="link"
						isDestructive
						onClick={ () => change( first + offset ) }
					>
						{ __( 'Remove this row', 'editor-guidelines' ) }
					</Button>
				</div>
			) ) }
			<Pager { ...pager } />
			<div className="editor-guidelines-actions">
				<ActionButton
					onClick={ () => {
						set( { [ field.name ]: [ ...rows, {} ] } );
						setPage( Infinity );
					} }
				>
					{ __( 'Add a row', 'editor-guidelines' ) }
				</ActionButton>
			</div>
		</>
	);
}

/** By a field's `control`, or else its type. */
const CONTROLS: Record< string, ComponentType< FieldProps > | undefined > = {
	text: Text,
	url: Text,
	expression: Expression,
	number: WholeNumber,
	flag: Flag,
	choice: Choice,
	texts: Lines,
	values: Lines,
	rows: Rows,
	terms: TermTable,
	attribute: Attribute,
	post_field: PostField,
};

/** A form for declared fields. */
export function Fields( {
	id,
	fields,
	values,
	set,
}: Omit< FieldProps, 'field' > & { fields?: CheckField[] } ) {
	const active = activeFields( fields, values );

	// A choice can take fields away, and bring others that start at their defaults.
	function change( changes: Values ): void {
		const next = activeFields( fields, { ...values, ...changes } );
		set( {
			...changes,
			...Object.fromEntries( [
				...active
					.filter( ( field ) => ! next.includes( field ) )
					.map( ( { name } ) => [ name, undefined ] ),
				...next
					.filter( ( field ) => ! active.includes( field ) )
					.map( ( field ) => [ field.name, field.default ] ),
			] ),
		} );
	}

	return active.map( ( field ) => {
		const Control = CONTROLS[ field.control ?? field.type ?? 'text' ];
		return (
			Control && (
				<Control
					key={ field.name }
					id={ id }
					field={ field }
					values={ values }
					set={ change }
				/>
			)
		);
	} );
}
