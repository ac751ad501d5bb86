import { Button } from '@wordpress/components';
import { useRegistry } from '@wordpress/data';
import { __, sprintf } from '@wordpress/i18n';
import type { OpenFinding } from '../store/types';
import { fix } from './fix';

interface Props {
	item: OpenFinding;
	/** Gets the button that was pressed, which is about to go. */
	onLeave: ( control: Element ) => void;
}

/** A button for each replacement that can be made. */
export function FixButtons( { item, onLeave }: Props ) {
	const registry = useRegistry();
	return item.choices.map( ( choice ) => (
		<Button
			key={ choice }
			size="small"
			variant="secondary"
			className="editor-guidelines-finding__fix"
			onClick={ ( { currentTarget }: { currentTarget: Element } ) => {
				onLeave( currentTarget );
				fix( registry, [ item ], choice );
			} }
		>
			{ choice
				? sprintf(
						/* translators: %s: The word to use. */
						__( 'Change to “%s”', 'editor-guidelines' ),
						choice
				  )
				: __( 'Remove it', 'editor-guidelines' ) }
		</Button>
	) );
}
