import { BaseControl, CheckboxControl, Notice } from '@wordpress/components';
import { useEffect, useRef, useState } from '@wordpress/element';
import { __, _n, sprintf } from '@wordpress/i18n';
import type { ClipboardEvent } from 'react';
import type { Term } from '../../checks/text/term-index';
import { Search } from '../../components/search';
import { matchesSearch } from '../../guidelines/search';
import { mergeTerms } from '../../checks/merge-terms';
import { readPastedTerms } from '../../store/admin/transfer';
import { ActionButton } from '../controls/action-button';
import { ErrorNotice } from '../controls/error-notice';
import { Pager, usePage } from '../controls/pager';
import { announce } from '../announce';
import { useRequest } from '../use-request';
import type { FieldProps } from './field-controls';
import { TermRow } from './term-row';

/** Only one page is ever drawn, which is what keeps a long list quick. */
const PAGE = 10;

export function TermTable( { values, set }: FieldProps ) {
	const terms = values.terms as Term[];
	const hasForms = !! values.forms;
	// The matches are fixed when the search changes, so that a row does not vanish while it is edited.
	const [ search, setSearch ] = useState< {
		text: string;
		rows: number[];
		/** The list that they are rows of. Any other has come from elsewhere, and is searched anew. */
		terms: Term[];
	} >();
	const matching = ( text = '' ): number[] =>
		terms.flatMap( ( { avoid, use, alternatives, note }, row ) =>
			matchesSearch( text, avoid, use, alternatives?.join( ' ' ), note )
				? row
				: []
		);
	const rows =
		search?.terms === terms ? search.rows : matching( search?.text );
	const { shown, setPage, pager } = usePage( rows, PAGE );

	const ref = useRef< HTMLDivElement >( null );
	const [ added, setAdded ] = useState( 0 );
	useEffect( () => {
		if ( added ) {
			ref.current
				?.querySelector< HTMLElement >(
					'[role="group"]:last-child input'
				)
				?.focus();
		}
	}, [ added ] );

	function find( text: string ): void {
		setSearch( text ? { text, rows: matching( text ), terms } : undefined );
		setPage( 1 );
	}
	// Pasted rows come back from the server, by when more may have been typed.
	const latest = useRef( { terms, set } );
	useEffect( () => {
		latest.current = { terms, set };
	} );
	const { error, run } = useRequest();
	const [ warnings, setWarnings ] = useState< string[] >( [] );

	function paste( event: ClipboardEvent ): void {
		const text = event.clipboardData.getData( 'text/plain' );
		if ( /[\t\n]/.test( text.trim() ) ) {
			event.preventDefault();
			run( async () => {
				const pasted = await readPastedTerms( text );
				// Its form has gone, and with it the list that these were for.
				if ( ! ref.current ) {
					return;
				}
				append( pasted.terms );
				setWarnings( pasted.warnings );
				announce(
					sprintf(
						/* translators: %d: A number. */
						_n(
							'%d term pasted.',
							'%d terms pasted.',
							pasted.terms.length,
							'editor-guidelines'
						),
						pasted.terms.length
					)
				);
			} );
		}
	}
	function append( more: Term[] ): void {
		latest.current.set( {
			terms: mergeTerms( latest.current.terms, more ),
		} );
		setSearch( undefined );
		setPage( Infinity );
		setAdded( added + 1 );
	}
	function change( row: number, term?: Term ): void {
		const changed = terms.flatMap( ( other, index ) =>
			index === row ? term ?? [] : other
		);
		set( { terms: changed } );
		const kept = term
			? rows
			: rows
					.filter( ( other ) => other !== row )
					.map( ( other ) => other - +( other > row ) );
		setSearch( search && { ...search, rows: kept, terms: changed } );
		if ( ! term ) {
			ref.current?.focus();
		}
	}

	return (
		<>
			<CheckboxControl
				label={ __(
					'Also find plurals and verb forms',
					'editor-guidelines'
				) }
				help={ __(
					'For English words. A fix takes the same form.',
					'editor-guidelines'
				) }
				checked={ hasForms }
				onChange={ ( isOn ) => set( { forms: isOn || undefined } ) }
			/>
			{ ( terms.length > PAGE || search ) && (
				<Search
					label={ __( 'Search terms', 'editor-guidelines' ) }
					value={ search?.text ?? '' }
					found={ rows.length }
					onChange={ find }
				/>
			) }
			<div
				className="editor-guidelines-stack editor-guidelines-terms"
				ref={ ref }
				onPaste={ paste }
				tabIndex={ -1 }
			>
				{ rows.length > 0 && (
					<div className="editor-guidelines-term" aria-hidden>
						<BaseControl.VisualLabel>
							{ __( 'Avoid', 'editor-guidelines' ) }
						</BaseControl.VisualLabel>
						<BaseControl.VisualLabel>
							{ __( 'Use', 'editor-guidelines' ) }
						</BaseControl.VisualLabel>
						<div className="editor-guidelines-term__note">
							<BaseControl.VisualLabel>
								{ __( 'Note', 'editor-guidelines' ) }
							</BaseControl.VisualLabel>
						</div>
					</div>
				) }
				{ shown.map( ( row ) => (
					<TermRow
						key={ row }
						term={ terms[ row ] }
						hasForms={ hasForms }
						number={ row + 1 }
						onChange={ ( term ) => change( row, term ) }
					/>
				) ) }
			</div>
			<Pager { ...pager } />
			<ErrorNotice message={ error } />
			{ warnings.length > 0 && (
				<Notice status="warning" onRemove={ () => setWarnings( [] ) }>
					{ warnings.slice( 0, 20 ).join( ' ' ) }
				</Notice>
			) }
			<p className="editor-guidelines-help">
				{ __(
					'To add many, paste rows from a spreadsheet into any term.',
					'editor-guidelines'
				) }
			</p>
			<div className="editor-guidelines-actions">
				<ActionButton onClick={ () => append( [ { avoid: '' } ] ) }>
					{ __( 'Add a term', 'editor-guidelines' ) }
				</ActionButton>
			</div>
		</>
	);
}
