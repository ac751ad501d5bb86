import { speak } from '@wordpress/a11y';
import { SelectControl } from '@wordpress/components';
import { useEffect, useRef, useState } from '@wordpress/element';
import { __ } from '@wordpress/i18n';
import { describeCheck } from '../../checks/descriptions';
import { levelLabels } from '../../components/level';
import { Search } from '../../components/search';
import { matchesSearch } from '../../guidelines/search';
import { isBlockId } from '../../guidelines/entries';
import { acceptOffer } from '../../checks/offers';
import type { Check, Entry } from '../../guidelines/types';
import { ActionButton } from '../controls/action-button';
import { Disclosure } from '../controls/disclosure';
import { describeLimits } from '../site-sections';
import { catalog, labelOf, summarize, titleOf } from './catalog';
import { faultOf } from './fault';
import { CheckForm } from './check-form';
import { CheckOffers } from './check-offers';
import { ContradictionsNotice } from './contradictions-notice';
import { TryChecks } from './try-checks';

const NONE: Check[] = [];
const SEARCHABLE_FROM = 8;

export function ChecksSection( {
	id,
	entry,
	onChange,
}: {
	id: string;
	entry: Entry;
	onChange: ( checks: Check[] ) => void;
} ) {
	const { checks = NONE, guidelines } = entry;
	const types = [ ...catalog() ].filter(
		( [ , { blocksOnly, categoriesOnly, importedOnly } ] ) =>
			! importedOnly &&
			! ( isBlockId( id ) ? categoriesOnly : blocksOnly )
	);
	const [ type, setType ] = useState( 'terms' );

	// Checks have no IDs, so removing one redraws the list: its forms would otherwise show their neighbours' text.
	const [ list, setList ] = useState< {
		key: number;
		added?: number;
		isOpen?: boolean;
	} >( { key: 0 } );
	const ref = useRef< HTMLDivElement >( null );
	// What was found stays in the list while it is edited, though it may no longer match.
	const [ search, setSearch ] = useState< {
		text: string;
		places?: number[];
	} >( { text: '' } );

	function find( text: string ): void {
		const places = checks.flatMap( ( check, place ) =>
			matchesSearch(
				text,
				titleOf( check ),
				labelOf( check ),
				check.message,
				describeCheck( id, check )
			)
				? place
				: []
		);
		setSearch( { text, places: text ? places : undefined } );
	}
	useEffect( () => {
		if ( list.key || list.added !== undefined ) {
			ref.current
				?.querySelector< HTMLElement >(
					list.added === undefined
						? 'h3'
						: 'ul > li:last-child > button'
				)
				?.focus();
		}
	}, [ list ] );

	function add( more: Check[], isOpen: boolean ): void {
		onChange( more );
		find( '' );
		setList( { key: list.key, added: checks.length, isOpen } );
		speak( __( 'Check added.', 'editor-guidelines' ) );
	}
	function change( place: number, check?: Check ): void {
		onChange(
			checks.flatMap( ( other, index ) =>
				index === place ? check ?? [] : other
			)
		);
		if ( ! check ) {
			setList( { key: list.key + 1 } );
			setSearch( {
				text: search.text,
				places: search.places?.flatMap( ( other ) =>
					other === place ? [] : other - Number( other > place )
				),
			} );
			speak( __( 'Check removed.', 'editor-guidelines' ) );
		}
	}

	return (
		<div className="editor-guidelines-section has-divider" ref={ ref }>
			<h3 className="editor-guidelines-heading" tabIndex={ -1 }>
				{ __( 'Checks', 'editor-guidelines' ) }
			</h3>
			<ContradictionsNotice id={ id } />
			{ ( checks.length >= SEARCHABLE_FROM || !! search.text ) && (
				<Search
					label={ __( 'Search checks', 'editor-guidelines' ) }
					value={ search.text }
					found={ search.places?.length }
					onChange={ find }
				/>
			) }
			<ul
				key={ list.key }
				className="editor-guidelines-rows"
				aria-label={ __( 'Checks', 'editor-guidelines' ) }
			>
				{ checks.map(
					( check, place ) =>
						( search.places?.includes( place ) ?? true ) && (
							<Disclosure
								key={ place }
								title={ `${ titleOf( check ) } · ${
									check.off
										? __( 'Off', 'editor-guidelines' )
										: levelLabels()[
												check.level ?? 'warning'
										  ]
								}` }
								lines={ [
									faultOf( check ) ?? summarize( id, check ),
									...describeLimits( check ),
								] }
								initialOpen={
									place === list.added && list.isOpen
								}
							>
								<CheckForm
									id={ id }
									check={ check }
									onChange={ ( changed ) =>
										change( place, changed )
									}
								/>
							</Disclosure>
						)
				) }
			</ul>
			<CheckOffers
				id={ id }
				text={ guidelines }
				checks={ checks }
				onAccept={ ( offers ) =>
					add( offers.reduce( acceptOffer, checks ), false )
				}
			/>
			<div className="editor-guidelines-inline-form">
				<SelectControl
					__next40pxDefaultSize
					label={ __( 'New check', 'editor-guidelines' ) }
					value={ type }
					options={ types.map( ( [ value ] ) => ( {
						value,
						label: labelOf( { type: value } ),
					} ) ) }
					onChange={ setType }
				/>
				<ActionButton
					aria-label={ __( 'Add this check', 'editor-guidelines' ) }
					onClick={ () =>
						add(
							[
								...checks,
								{ type, ...catalog().get( type )?.start },
							],
							true
						)
					}
				>
					{ __( 'Add', 'editor-guidelines' ) }
				</ActionButton>
			</div>
			{ checks.length > 0 && <TryChecks id={ id } checks={ checks } /> }
		</div>
	);
}
