import { Modal } from '@wordpress/components';
import { __ } from '@wordpress/i18n';
import { useRequest } from '../use-request';
import { ActionButton } from './action-button';
import { ErrorNotice } from './error-notice';

interface Props {
	title: string;
	text: string;
	label: string;
	action: () => Promise< unknown >;
	/** A second way to say yes, before the main one. */
	alternative?: Pick< Props, 'label' | 'action' >;
	isDestructive?: boolean;
	onClose: () => void;
}

/** Asks first, and stays open to say why if the answer fails. */
export function Confirm( {
	title,
	text,
	alternative,
	isDestructive,
	onClose,
	...main
}: Props ) {
	const { isBusy, error, run } = useRequest();
	const button = ( { label, action }: typeof main, variant?: 'primary' ) => (
		<ActionButton
			variant={ variant }
			isDestructive={ isDestructive }
			isBusy={ isBusy }
			onClick={ () => run( () => action().then( onClose ) ) }
		>
			{ label }
		</ActionButton>
	);
	return (
		<Modal title={ title } size="medium" onRequestClose={ onClose }>
			<div className="editor-guidelines-stack">
				<p className="editor-guidelines-plain">{ text }</p>
				<ErrorNotice message={ error } />
				<div className="editor-guidelines-actions is-at-end">
					<ActionButton variant="tertiary" onClick={ onClose }>
						{ __( 'Cancel', 'editor-guidelines' ) }
					</ActionButton>
					{ alternative && button( alternative ) }
					{ button( main, 'primary' ) }
				</div>
			</div>
		</Modal>
	);
}
