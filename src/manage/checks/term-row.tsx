import {
	Button,
	CheckboxControl,
	FormTokenField,
	TextControl,
} from '@wordpress/components';
import { useEffect, useRef, useState } from '@wordpress/element';
import { __, sprintf } from '@wordpress/i18n';
import { closeSmall } from '@wordpress/icons';
import type { Term } from '../../checks/text/term-index';
import { TermMatches } from './term-matches';

/** As many as the server takes. */
const ALTERNATIVES = 10;

export function TermRow( {
	term,
	hasForms,
	number,
	onChange,
}: {
	term: Term;
	hasForms: boolean;
	number: number;
	onChange: ( term?: Term ) => void;
} ) {
	const [ isAdding, setAdding ] = useState( false );
	const more = useRef< HTMLDivElement >( null );
	useEffect( () => {
		if ( isAdding ) {
			more.current?.querySelector( 'input' )?.focus();
		}
	}, [ isAdding ] );

	const set = ( fields: Partial< Term > ) =>
		onChange(
			Object.fromEntries(
				Object.entries( { ...term, ...fields } ).filter(
					( [ key, value ] ) => value || key === 'avoid'
				)
			) as unknown as Term
		);
	const field = ( key: 'avoid' | 'use' | 'note', label: string ) => (
		<TextControl
			hideLabelFromVision
			dir="auto"
			label={ label }
			placeholder={ label }
			value={ term[ key ] ?? '' }
			onChange={ ( value ) => set( { [ key ]: value } ) }
		/>
	);
	return (
		<div
			role="group"
			className="editor-guidelines-term"
			aria-label={ sprintf(
				/* translators: %d: A row's number. */
				__( 'Term %d', 'editor-guidelines' ),
				number
			) }
		>
			{ field( 'avoid', __( 'Avoid', 'editor-guidelines' ) ) }
			{ field( 'use', __( 'Use', 'editor-guidelines' ) ) }
			<div className="editor-guidelines-term__note">
				{ field( 'note', __( 'Note', 'editor-guidelines' ) ) }
			</div>
			<CheckboxControl
				label={ __( 'Match case', 'editor-guidelines' ) }
				checked={ !! term.match_case }
				onChange={ ( isOn ) => set( { match_case: isOn } ) }
			/>
			<Button
				className="editor-guidelines-term__remove"
				size="small"
				icon={ closeSmall }
				label={ __( 'Remove term', 'editor-guidelines' ) }
				onClick={ () => onChange() }
			/>
			<div className="editor-guidelines-term__more" ref={ more }>
				<TermMatches term={ term } hasForms={ hasForms } />
				{ isAdding || term.alternatives?.length ? (
					<FormTokenField
						tokenizeOnBlur
						label={ __( 'Alternatives', 'editor-guidelines' ) }
						maxLength={ ALTERNATIVES }
						value={ term.alternatives ?? [] }
						onFocus={ () => setAdding( true ) }
						onChange={ ( tokens ) =>
							set( {
								alternatives: tokens.length
									? ( tokens as string[] )
									: undefined,
							} )
						}
					/>
				) : (
					term.use && (
						<Button
							variant="link"
							onClick={ () => setAdding( true ) }
						>
							{ __( 'Add an alternative', 'editor-guidelines' ) }
						</Button>
					)
				) }
			</div>
		</div>
	);
}
