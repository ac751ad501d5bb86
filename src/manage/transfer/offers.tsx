import { useDispatch } from '@wordpress/data';
import { __ } from '@wordpress/i18n';
import { opens } from '../../components/screen-focus';
import { store } from '../../store';
import { saveSettings } from '../../store/admin/settings';
import { useSite } from '../../store/use-site';
import { ActionButton } from '../controls/action-button';
import { ErrorNotice } from '../controls/error-notice';
import { Row } from '../controls/row';
import { useRequest } from '../use-request';

export const GUTENBERG = 'gutenberg';

export function Starters( {
	onChoose,
}: {
	onChoose: ( name: string ) => void;
} ) {
	const { starters } = useSite();
	return (
		<ul
			className="editor-guidelines-rows"
			aria-label={ __( 'Starter guides', 'editor-guidelines' ) }
		>
			{ Object.entries( starters ).map(
				( [ id, { label, description } ] ) => (
					<Row
						key={ id }
						title={ label }
						text={ description }
						onClick={ () => onChoose( id ) }
						{ ...opens( { screen: 'transfer', id } ) }
					/>
				)
			) }
		</ul>
	);
}

/** What there is to import, for an admin who may not know of it. */
export function Offers( { isEmpty }: { isEmpty: boolean } ) {
	const isOffered = useSite().gutenberg === 'offered';
	const { openScreen, endGutenbergOffer } = useDispatch( store );
	const { error, run } = useRequest();
	const open = ( id: string ) => openScreen( { screen: 'transfer', id } );

	return (
		<>
			{ isOffered && (
				<div className="editor-guidelines-section is-callout">
					<p className="editor-guidelines-plain">
						{ __(
							'Guidelines from Gutenberg’s experiment are ready to import.',
							'editor-guidelines'
						) }
					</p>
					<ErrorNotice message={ error } />
					<div className="editor-guidelines-actions">
						<ActionButton
							variant="primary"
							onClick={ () => open( GUTENBERG ) }
						>
							{ __( 'Review import', 'editor-guidelines' ) }
						</ActionButton>
						<ActionButton
							variant="tertiary"
							onClick={ () =>
								run( () =>
									saveSettings( {
										offer_gutenberg: false,
									} ).then( endGutenbergOffer )
								)
							}
						>
							{ __( 'No thanks', 'editor-guidelines' ) }
						</ActionButton>
					</div>
				</div>
			) }
			{ isEmpty && (
				<div className="editor-guidelines-section">
					<h2 className="editor-guidelines-heading">
						{ __(
							'Bring in your style guide',
							'editor-guidelines'
						) }
					</h2>
					<p className="editor-guidelines-hint">
						{ __(
							'From Word, Markdown or a web page. Its chapters become guidelines, and its rules become checks.',
							'editor-guidelines'
						) }
					</p>
					<div className="editor-guidelines-actions">
						<ActionButton
							variant="primary"
							onClick={ () =>
								openScreen( { screen: 'transfer' } )
							}
						>
							{ __( 'Import your guide', 'editor-guidelines' ) }
						</ActionButton>
					</div>
					<h2 className="editor-guidelines-heading">
						{ __(
							'Or begin from a starter guide',
							'editor-guidelines'
						) }
					</h2>
					<Starters onChoose={ open } />
				</div>
			) }
		</>
	);
}
