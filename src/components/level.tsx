import { __ } from '@wordpress/i18n';
import type { Level } from '../../types';

export const levelLabels = (): Record< Level, string > => ( {
	suggestion: __( 'Suggestion', 'editor-guidelines' ),
	warning: __( 'Warning', 'editor-guidelines' ),
	required: __( 'Required', 'editor-guidelines' ),
} );

/** Underlined as its findings are in the canvas. */
export function LevelLabel( { level }: { level: Level } ) {
	return (
		<span className={ `editor-guidelines-level is-${ level }` }>
			{ levelLabels()[ level ] }
		</span>
	);
}
