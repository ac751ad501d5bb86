import type { Registry } from '../../store/block-types';
import type { OpenFinding } from '../../store/types';
import { linkedFinding } from '../load';
import { reveal } from './reveal';
import { inTurn } from './step';
import { whenPossible } from './when-possible';

const nameOf = ( {
	finding: { check, field, path, text },
}: OpenFinding ): string =>
	[
		check,
		field ?? path.join( '.' ),
		[ ...text ].slice( 0, 40 ).join( '' ),
	].join( '|' );

/** A link names a check, a place and the start of a text, after the number of such findings to pass over. Mirrors Audit/FindingLinks.php. */
function findLinked( link: string ): OpenFinding | undefined {
	const findings = inTurn();
	if ( link === 'first' ) {
		return (
			findings.find( ( { finding } ) => finding.level === 'required' ) ??
			findings[ 0 ]
		);
	}
	const name = link.replace( /^\d+\|/, '' );
	const alike = findings.filter( ( item ) => nameOf( item ) === name );
	// Some may have been fixed since the link was made.
	return alike[ parseInt( link, 10 ) || 0 ] ?? alike.at( -1 );
}

/** Goes to the finding that the editor was opened for, unless the author has begun by then. */
export function revealLinked( registry: Registry ): void {
	const link = linkedFinding;
	if ( link ) {
		whenPossible( () => {
			const linked = findLinked( link );
			const hasBegun = registry.select( 'core/block-editor' ).isTyping();
			if ( linked && ! hasBegun ) {
				reveal( registry, linked );
			}
			return !! linked || hasBegun;
		}, 600 );
	}
}
