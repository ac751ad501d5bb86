import { Button } from '@wordpress/components';
import { useDispatch } from '@wordpress/data';
import { useMemo, useRef, useState } from '@wordpress/element';
import { __, sprintf } from '@wordpress/i18n';
import { describeCheck } from '../../checks/descriptions';
import { Search } from '../../components/search';
import type { Decision } from '../../guidelines/import-plan';
import { matchesSearch } from '../../guidelines/search';
import { adminStore } from '../../store/admin';
import type { ImportResult } from '../../store/admin/transfer';
import { Pager, usePage } from '../controls/pager';
import { useTitles } from '../use-titles';
import { ProposalRow } from './proposal-row';

const PAGE = 15;

/** `decisions` has one item for each of the preview's proposals, in their order. */
export function Proposals( {
	preview,
	decisions,
}: {
	preview: ImportResult;
	decisions: Decision[];
} ) {
	const { chooseProposals } = useDispatch( adminStore );
	const [ search, setSearch ] = useState( '' );
	const ref = useRef< HTMLElement >( null );
	const titleOf = useTitles();
	// They are searched as they were proposed, so that a row does not vanish while it is edited.
	const proposed = useMemo( () => {
		const entries = new Map(
			preview.changes.map( ( { id, after } ) => [ id, after ] )
		);
		return ( preview.proposals ?? [] ).map(
			( { entry, check, line, heading }, place ) => {
				const title = titleOf( entry, entries.get( entry ) );
				return {
					place,
					title,
					texts: [
						describeCheck( entry, check ),
						line,
						heading,
						title,
					],
				};
			}
		);
	}, [ preview, titleOf ] );
	const found = useMemo(
		() =>
			proposed.filter( ( { texts } ) =>
				matchesSearch( search, ...texts )
			),
		[ proposed, search ]
	);
	const { shown, setPage, pager } = usePage( found, PAGE );
	const select = ( isSelected: boolean ) =>
		chooseProposals(
			found.map( ( { place } ) => decisions[ place ].key ),
			{ isSelected }
		);
	const heading = __( 'Proposed checks', 'editor-guidelines' );

	return (
		<section
			ref={ ref }
			className="editor-guidelines-section has-divider editor-guidelines-proposals"
			aria-label={ heading }
		>
			<h3 className="editor-guidelines-heading">{ heading }</h3>
			<p className="editor-guidelines-hint">
				{ __(
					'These rules were found in the guide. Authors get the selected ones as suggestions while they write. Deselect any to drop it.',
					'editor-guidelines'
				) }
			</p>
			{ decisions.length > PAGE && (
				<Search
					label={ __(
						'Search proposed checks',
						'editor-guidelines'
					) }
					value={ search }
					found={ found.length }
					onChange={ ( text ) => {
						setSearch( text );
						setPage( 1 );
					} }
				/>
			) }
			<div className="editor-guidelines-actions is-spread">
				<span aria-live="polite">
					{ sprintf(
						/* translators: 1: A number of checks. 2: The number of all of them. */
						__( '%1$d of %2$d selected', 'editor-guidelines' ),
						decisions.filter( ( { isSelected } ) => isSelected )
							.length,
						decisions.length
					) }
				</span>
				<div className="editor-guidelines-actions">
					<Button variant="link" onClick={ () => select( true ) }>
						{ search
							? __( 'Select these', 'editor-guidelines' )
							: __( 'Select all', 'editor-guidelines' ) }
					</Button>
					<Button variant="link" onClick={ () => select( false ) }>
						{ search
							? __( 'Deselect these', 'editor-guidelines' )
							: __( 'Deselect all', 'editor-guidelines' ) }
					</Button>
				</div>
			</div>
			<ul className="editor-guidelines-rows">
				{ shown.map( ( { place, title } ) => (
					<ProposalRow
						key={ decisions[ place ].key }
						decision={ decisions[ place ] }
						title={ title }
						onChoose={ ( choice ) =>
							chooseProposals(
								[ decisions[ place ].key ],
								choice
							)
						}
					/>
				) ) }
			</ul>
			<Pager
				{ ...pager }
				onChange={ ( wanted ) => {
					setPage( wanted );
					ref.current?.scrollIntoView();
				} }
			/>
		</section>
	);
}
