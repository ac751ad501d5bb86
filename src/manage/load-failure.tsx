import { useDispatch } from '@wordpress/data';
import { useState } from '@wordpress/element';
import { __ } from '@wordpress/i18n';
import { Failure } from '../components/failure';
import { adminStore } from '../store/admin';
import type { RequestError } from '../store/admin/types';
import { ActionButton } from './controls/action-button';
import { Confirm } from './controls/confirm';
import { explain } from './explain';

export function LoadFailure( { error }: { error: RequestError } ) {
	const { load, recover } = useDispatch( adminStore );
	const [ isAsking, setAsking ] = useState( false );
	const damaged = error.data?.reason === 'damaged' && error.data.id;
	return (
		<>
			<Failure message={ explain( error ) } onRetry={ load } />
			{ !! damaged && (
				<div className="editor-guidelines-section editor-guidelines-link">
					<ActionButton onClick={ () => setAsking( true ) }>
						{ __( 'Recover from History', 'editor-guidelines' ) }
					</ActionButton>
					{ isAsking && (
						<Confirm
							title={ __(
								'Recover the guidelines?',
								'editor-guidelines'
							) }
							text={ __(
								'The last version that can be read takes the place of the damaged one. Changes that were only in the draft do not come back.',
								'editor-guidelines'
							) }
							label={ __( 'Recover', 'editor-guidelines' ) }
							action={ () => recover( damaged ) }
							onClose={ () => setAsking( false ) }
						/>
					) }
				</div>
			) }
		</>
	);
}
