import type { Registry } from '../../store/block-types';
import type { OpenFinding } from '../../store/types';
import { linkedFinding } from '../load';
import { reveal } from './reveal';
import { inTurn } from './step';
import { whenPossible } from './when-possible';

/** The link names its check, its place and the start of its text. Mirrors Desk/Rows.php. */
const isLinked = ( {
	finding: { check, field, path, text },
}: OpenFinding ): boolean =>
	linkedFinding === 'first' ||
	linkedFinding ===
		[
			check,
			field ?? path.join( '.' ),
			[ ...text ].slice( 0, 40 ).join( '' ),
		].join( '|' );

/** Goes to the finding that the editor was opened for, unless the author has begun by then. */
export function revealLinked( registry: Registry ): void {
	if ( linkedFinding ) {
		whenPossible( () => {
			const linked = inTurn().filter( isLinked );
			const hasBegun = registry.select( 'core/block-editor' ).isTyping();
			if ( linked.length && ! hasBegun ) {
				reveal(
					registry,
					linked.find(
						( { finding } ) => finding.level === 'required'
					) ?? linked[ 0 ]
				);
			}
			return linked.length > 0 || hasBegun;
		}, 600 );
	}
}
