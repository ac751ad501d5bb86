import { Modal } from '@wordpress/components';
import { __ } from '@wordpress/i18n';
import { useRequest } from '../use-request';
import { ActionButton } from './action-button';
import { ErrorNotice } from './error-notice';

export interface Question {
	title: string;
	text: string;
	/** The last is the main one. */
	choices: Array< { label: string; action: () => Promise< unknown > } >;
	isDestructive?: boolean;
}

/** Asks first, and stays open to say why if the answer fails. */
export function Confirm( {
	title,
	text,
	choices,
	isDestructive,
	onClose,
}: Question & { onClose: () => void } ) {
	const { isBusy, error, run } = useRequest();
	return (
		<Modal title={ title } size="medium" onRequestClose={ onClose }>
			<div className="editor-guidelines-stack">
				<p className="editor-guidelines-plain">{ text }</p>
				<ErrorNotice message={ error } />
				<div className="editor-guidelines-actions is-at-end">
					<ActionButton variant="tertiary" onClick={ onClose }>
						{ __( 'Cancel', 'editor-guidelines' ) }
					</ActionButton>
					{ choices.map( ( { label, action }, index ) => (
						<ActionButton
							key={ label }
							variant={
								index === choices.length - 1
									? 'primary'
									: 'secondary'
							}
							isDestructive={ isDestructive }
							isBusy={ isBusy }
							onClick={ () =>
								run( () => action().then( onClose ) )
							}
						>
							{ label }
						</ActionButton>
					) ) }
				</div>
			</div>
		</Modal>
	);
}
