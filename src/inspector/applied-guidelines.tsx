import { Button } from '@wordpress/components';
import { __, sprintf } from '@wordpress/i18n';
import { EditButton } from '../components/edit-button';
import { GuidelineCard } from '../components/guideline-card';
import { openEntry } from '../components/open-sidebar';
import { opens } from '../components/screen-focus';
import { Tips } from '../components/tips';
import type { BlockGuidelines } from './use-block-guidelines';

export function AppliedGuidelines( {
	applied,
	tips,
	name,
	title,
	canManage,
	canAdd,
}: BlockGuidelines ) {
	return (
		<>
			{ applied.map( ( { id, variant = '', label, guidelines } ) => (
				<GuidelineCard
					key={ id + variant }
					label={ sprintf(
						/* translators: %s: The name of a block, or of a category such as Images. */
						__( '%s guideline', 'editor-guidelines' ),
						label
					) }
					text={ guidelines }
					action={
						canManage && <EditButton id={ id } label={ label } />
					}
				/>
			) ) }
			{ canAdd && (
				<Button
					className="editor-guidelines-link"
					variant="link"
					onClick={ () => openEntry( name ) }
					{ ...opens( { screen: 'entry', id: name } ) }
				>
					{ sprintf(
						/* translators: %s: The name of a block. */
						__( 'Add a guideline for %s', 'editor-guidelines' ),
						title
					) }
				</Button>
			) }
			<Tips tips={ tips } />
		</>
	);
}
