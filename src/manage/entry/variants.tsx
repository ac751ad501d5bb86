import { SelectControl } from '@wordpress/components';
import { useRegistry } from '@wordpress/data';
import { useEffect, useRef, useState } from '@wordpress/element';
import { __ } from '@wordpress/i18n';
import { LIMITS } from '../../guidelines/limits';
import type { Entry } from '../../guidelines/types';
import { titleOf, variantsOf } from '../../store/block-types';
import { ActionButton } from '../controls/action-button';
import { LimitedText } from '../controls/limited-text';

interface Props {
	name: string;
	value: Entry[ 'variants' ];
	onChange: ( variants: Entry[ 'variants' ] ) => void;
}

/** Rules for a block's styles and variations. */
export function Variants( { name, value = {}, onChange }: Props ) {
	const { select } = useRegistry();
	// A field stays while it is empty, though the entry keeps no empty variant.
	const [ opened, setOpened ] = useState( Object.keys( value ) );
	const [ choice, setChoice ] = useState( '' );
	const shown = [ ...new Set( [ ...opened, ...Object.keys( value ) ] ) ];
	const offered = variantsOf( select, name ).filter(
		( { key } ) => ! shown.includes( key )
	);
	const chosen =
		offered.find( ( { key } ) => key === choice ) ?? offered[ 0 ];

	const ref = useRef< HTMLDivElement >( null );
	const [ added, setAdded ] = useState( '' );
	useEffect( () => {
		if ( added ) {
			[ ...( ref.current?.querySelectorAll( 'textarea' ) ?? [] ) ]
				.pop()
				?.focus();
		}
	}, [ added ] );

	function change( key: string, guidelines: string ): void {
		const variants = Object.entries( {
			...value,
			[ key ]: { guidelines },
		} );
		setOpened( shown );
		onChange(
			Object.fromEntries(
				variants.filter( ( [ , variant ] ) => variant.guidelines )
			)
		);
	}

	return (
		( shown.length > 0 || !! chosen ) && (
			<div className="editor-guidelines-section has-divider" ref={ ref }>
				<h3 className="editor-guidelines-heading">
					{ __( 'Styles and variations', 'editor-guidelines' ) }
				</h3>
				{ shown.map( ( key ) => (
					<LimitedText
						key={ key }
						label={ titleOf( select, name, key ) }
						value={ value[ key ]?.guidelines ?? '' }
						limit={ LIMITS.guideline }
						rows={ 3 }
						onChange={ ( text ) => change( key, text ) }
					/>
				) ) }
				{ chosen && (
					<div className="editor-guidelines-inline-form">
						<SelectControl
							label={ __(
								'Style or variation',
								'editor-guidelines'
							) }
							value={ chosen.key }
							options={ offered.map( ( { key, label } ) => ( {
								value: key,
								label,
							} ) ) }
							onChange={ setChoice }
						/>
						<ActionButton
							aria-label={ __(
								'Add a rule for this style or variation',
								'editor-guidelines'
							) }
							onClick={ () => {
								setOpened( [ ...shown, chosen.key ] );
								setAdded( chosen.key );
							} }
						>
							{ __( 'Add', 'editor-guidelines' ) }
						</ActionButton>
					</div>
				) }
			</div>
		)
	);
}
