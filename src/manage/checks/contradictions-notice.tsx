import { Button, Notice } from '@wordpress/components';
import { useDispatch } from '@wordpress/data';
import { useDeferredValue, useMemo } from '@wordpress/element';
import { __, sprintf } from '@wordpress/i18n';
import { store } from '../../store';
import { useEditedEntries } from '../../store/admin/hooks';
import { lineageOf } from '../site-sections';
import { useTitles } from '../use-titles';
import { findContradictions } from './contradictions';

const SHOWN = 5;

/** The checks that contradict each other, or only those of one entry or type, each with the way to its entry. */
export function ContradictionsNotice( {
	id: current,
	type,
}: {
	id?: string;
	type?: string;
} ) {
	const entries = useDeferredValue( useEditedEntries() );
	const found = useMemo(
		() =>
			findContradictions(
				entries,
				lineageOf,
				SHOWN + 1,
				( { id, check } ) =>
					id === ( current ?? id ) &&
					check.type === ( type ?? check.type )
			),
		[ entries, current, type ]
	);
	const { openScreen } = useDispatch( store );
	const titleOf = useTitles();
	const title = __(
		'Some checks contradict each other.',
		'editor-guidelines'
	);

	return (
		found.length > 0 && (
			<Notice
				status="warning"
				isDismissible={ false }
				spokenMessage={ title }
			>
				<strong>{ title }</strong>
				<ul className="editor-guidelines-contradictions">
					{ found
						.slice( 0, SHOWN )
						.map( ( { message, between }, key ) => (
							<li key={ key }>
								{ message }
								<div className="editor-guidelines-actions">
									{ [
										...new Set(
											between.map( ( { id } ) => id )
										),
									]
										.filter( ( id ) => id !== current )
										.map( ( id ) => (
											<Button
												key={ id }
												variant="link"
												onClick={ () =>
													openScreen( {
														screen: 'entry',
														id,
													} )
												}
											>
												{ sprintf(
													/* translators: %s: The name of a block or a category. */
													__(
														'Open “%s”',
														'editor-guidelines'
													),
													titleOf(
														id,
														entries.get( id )
													)
												) }
											</Button>
										) ) }
								</div>
							</li>
						) ) }
					{ found.length > SHOWN && (
						<li>
							{ __(
								'There are more, which are shown once these are settled.',
								'editor-guidelines'
							) }
						</li>
					) }
				</ul>
			</Notice>
		)
	);
}
