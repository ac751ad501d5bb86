import { dispatch } from '@wordpress/data';
import { __ } from '@wordpress/i18n';
import { workerFailure } from '../../components/start-worker';
import type { Registry } from '../../store/block-types';
import { live } from '../run/live';
import { retry } from '../run/live-check';

const id = 'editor-guidelines-worker';

/** With no word of it, a post without underlines would pass for one without faults. */
export function warnWithoutWorker(): void {
	const notices = ( dispatch as Registry[ 'dispatch' ] )( 'core/notices' );
	const label = __( 'Try again', 'editor-guidelines' );
	live.subscribe( ( { hasFailed }, before ) => {
		if ( hasFailed && ! before.hasFailed ) {
			notices.createWarningNotice( workerFailure(), {
				id,
				actions: [ { label, onClick: retry } ],
			} );
		} else if ( before.hasFailed && ! hasFailed ) {
			notices.removeNotice( id );
		}
	} );
}
