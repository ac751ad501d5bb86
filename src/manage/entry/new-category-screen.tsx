import { useDispatch, useSelect } from '@wordpress/data';
import { __ } from '@wordpress/i18n';
import { LIMITS } from '../../guidelines/limits';
import { uniqueSlug } from '../../guidelines/slug';
import { store } from '../../store';
import { adminStore } from '../../store/admin';
import { ActionButton } from '../controls/action-button';
import { LimitedText } from '../controls/limited-text';
import { Screen } from '../controls/screen';

export function NewCategoryScreen() {
	const label = useSelect(
		( select ) => select( adminStore ).getTyped().categoryName,
		[]
	);
	const { getLoaded, getEdits } = useSelect( adminStore );
	const { editEntry, setTyped } = useDispatch( adminStore );
	const setLabel = ( categoryName: string ) => setTyped( { categoryName } );
	const { openScreen } = useDispatch( store );

	function begin(): void {
		const { saved, drafted } = getLoaded();
		const id = uniqueSlug( label, ( slug ) =>
			[ saved, drafted, getEdits() ].some( ( known ) =>
				known.has( slug )
			)
		);
		editEntry( id, { label: label.trim() } );
		setLabel( '' );
		openScreen( { screen: 'entry', id }, 'replace' );
	}

	return (
		<Screen
			title={ __( 'Add a category', 'editor-guidelines' ) }
			focus="input"
		>
			<form
				className="editor-guidelines-section"
				onSubmit={ ( event ) => {
					event.preventDefault();
					if ( label.trim() ) {
						begin();
					}
				} }
			>
				<p className="editor-guidelines-hint">
					{ __(
						'A guideline category is a chapter of your guide, such as Legal or Recipes. It is not a post category, but you can limit it to one in the next step.',
						'editor-guidelines'
					) }
				</p>
				<LimitedText
					label={ __( 'Name', 'editor-guidelines' ) }
					value={ label }
					limit={ LIMITS.label }
					onChange={ setLabel }
				/>
				<div className="editor-guidelines-actions">
					<ActionButton
						variant="primary"
						type="submit"
						disabled={ ! label.trim() }
					>
						{ __( 'Continue', 'editor-guidelines' ) }
					</ActionButton>
				</div>
			</form>
		</Screen>
	);
}
