import { store } from '../../store';
import type { Registry } from '../../store/block-types';
import type { OpenFinding } from '../../store/types';

const NOTICE = 'editor-save';

let stop: ( () => void ) | undefined;

/** Takes core's "Publishing failed" away once the required findings are fixed. Core leaves it until the next save. */
export function dropFailureWhenFixed( registry: Registry ): void {
	let wasUnmet = false;
	function look(): void {
		const isUnmet = registry
			.select( store )
			.getOpenFindings()
			.some(
				( { finding }: OpenFinding ) => finding.level === 'required'
			);
		// A later save may have failed for another reason.
		const { id, type } = registry.select( 'core/editor' ).getCurrentPost();
		const isOurs =
			registry
				.select( 'core' )
				.getLastEntitySaveError( 'postType', type, id )?.code ===
			'editor_guidelines_unmet';
		if ( wasUnmet && ! isUnmet ) {
			stop?.();
			if ( isOurs ) {
				registry.dispatch( 'core/notices' ).removeNotice( NOTICE );
			}
		}
		wasUnmet = isUnmet;
	}
	stop?.();
	stop = registry.subscribe( look, store );
	look();
}
