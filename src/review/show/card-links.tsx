import { Button } from '@wordpress/components';
import { useDispatch, useSelect } from '@wordpress/data';
import { __ } from '@wordpress/i18n';
import { openEntry, openReader } from '../../components/open-sidebar';
import { splitSections } from '../../guidelines/outline';
import { store } from '../../store';
import type { OpenFinding } from '../../store/types';
import { live } from '../run/live';
import { ExceptionButton } from './exception-button';
import { WhyLink } from './finding-buttons';
import { closeCard } from './open-card';

/** From a finding to the guideline behind it and, for those who manage them, to its rule. */
export function CardLinks( { item }: { item: OpenFinding } ) {
	const { entries, canManage } = useSelect(
		( select ) => ( {
			entries: select( store ).getEntries(),
			canManage: select( store ).getSite().canManage,
		} ),
		[]
	);
	const { openScreen } = useDispatch( store );
	const check = live.state.open.get( item.id )?.check;
	const [ id, entry ] =
		[ ...entries ].find(
			( [ , { checks } ] ) => check && checks?.includes( check )
		) ?? [];

	function read(): void {
		closeCard();
		openReader();
		if ( entry?.guidelines.trim() ) {
			const words = item.finding.text.toLowerCase();
			const place = splitSections( entry.guidelines ).findIndex(
				( { text } ) => words && text.toLowerCase().includes( words )
			);
			openScreen(
				place < 0
					? { screen: 'chapter', id: `${ id }:#` }
					: {
							screen: 'chapter',
							id: `${ id }:#${ place }`,
							search: words,
					  }
			);
		}
	}

	return (
		<div className="editor-guidelines-actions editor-guidelines-word-card__links">
			<Button variant="link" onClick={ read }>
				{ __( 'Read the guideline', 'editor-guidelines' ) }
			</Button>
			<WhyLink finding={ item.finding } />
			{ canManage && id && (
				<Button
					variant="link"
					onClick={ () => {
						closeCard();
						openEntry( id );
					} }
				>
					{ __( 'Edit rule', 'editor-guidelines' ) }
				</Button>
			) }
			<ExceptionButton item={ item } variant="link" />
		</div>
	);
}
